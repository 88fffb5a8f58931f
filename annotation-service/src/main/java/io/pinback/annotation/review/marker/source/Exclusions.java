package io.pinback.annotation.review.marker.source;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.text.EncodedText;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jgit.ignore.FastIgnoreRule;

/** The paths that are not scanned: folders of other people's or generated code, and what an .annoignore matches. */
public final class Exclusions {
    private static final String FILE_NAME = ".annoignore";
    private static final Set<String> FOLDERS =
            Set.of(".git", "node_modules", "vendor", "dist", "build", "target", ".venv", "__pycache__");
    private static final int MAX_PATTERNS = 1_000;
    /** The library backtracks, so each further wildcard multiplies the time that a match can take. */
    private static final int MAX_WILDCARDS = 4;

    private static final Duration TIME_LIMIT = Duration.ofSeconds(20);
    private static final Pattern WILDCARD = Pattern.compile("\\*++");

    /** By the folder that they stand in: empty, or with a final slash. */
    private final Map<String, List<FastIgnoreRule>> rules = new HashMap<>();

    private int patterns;
    private long nanosLeft;

    private Exclusions(Duration timeLimit) {
        nanosLeft = timeLimit.toNanos();
    }

    /** Goes through the whole upload, since an .annoignore may come after the files that it matches. */
    public static Exclusions of(Upload upload) {
        return of(upload, TIME_LIMIT);
    }

    /** The time limit is for all matching together. */
    static Exclusions of(Upload upload, Duration timeLimit) {
        var exclusions = new Exclusions(timeLimit);
        upload.forEach(exclusions::note);
        return exclusions;
    }

    /** As in git, nothing inside an excluded folder can be included again. */
    public boolean excludes(String path) {
        List<String> folders = new ArrayList<>(List.of(""));
        int start = 0;
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', start)) {
            if (FOLDERS.contains(path.substring(start, slash)) || matches(folders, path.substring(0, slash), true)) {
                return true;
            }
            start = slash + 1;
            if (rules.containsKey(path.substring(0, start))) {
                folders.add(0, path.substring(0, start));
            }
        }
        return matches(folders, path, false);
    }

    /** The nearest folder whose rules say anything decides, and in it the last rule that does. */
    private boolean matches(List<String> nearestFirst, String path, boolean isFolder) {
        for (String folder : nearestFirst) {
            List<FastIgnoreRule> inFolder = rules.getOrDefault(folder, List.of());
            String relative = path.substring(folder.length());
            for (int i = inFolder.size() - 1; i >= 0; i--) {
                if (matches(inFolder.get(i), relative, isFolder)) {
                    return inFolder.get(i).getResult();
                }
            }
        }
        return false;
    }

    private boolean matches(FastIgnoreRule rule, String path, boolean isFolder) {
        if (nanosLeft <= 0) {
            throw Refusal.tooLarge(
                    "The .annoignore patterns take too long to match. Use fewer wildcards, or send fewer files.");
        }
        long start = System.nanoTime();
        boolean matches = rule.isMatch(path, isFolder, true);
        nanosLeft -= System.nanoTime() - start;
        return matches;
    }

    private void note(SourceFile file) {
        String folder = file.path().substring(0, file.path().lastIndexOf('/') + 1);
        if (file.path().equals(folder + FILE_NAME)) {
            String text = file.text().orElseThrow(() -> Refusal.invalid(file.path() + " must be a text file."));
            List<FastIgnoreRule> parsed = text.lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> rule(file, line))
                    .toList();
            rules.put(folder, parsed);
        }
    }

    private FastIgnoreRule rule(SourceFile file, String line) {
        if (++patterns > MAX_PATTERNS) {
            throw Refusal.tooLarge("The .annoignore files have more than 1,000 patterns.");
        }
        if (line.length() > Input.MAX_NAME || WILDCARD.matcher(line).results().count() > MAX_WILDCARDS) {
            throw Refusal.invalid("%s: the pattern that starts \"%.40s\" has more than %d wildcards or %d characters."
                    .formatted(file.path(), line, MAX_WILDCARDS, Input.MAX_NAME));
        }
        if (line.indexOf(EncodedText.UNREADABLE) >= 0) {
            throw Refusal.invalid("%s: the pattern \"%s\" is not valid in the file's encoding. Save the file as UTF-8."
                    .formatted(file.path(), line));
        }
        return new FastIgnoreRule(line);
    }
}

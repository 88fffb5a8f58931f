package io.pinback.decks.files;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files of one deck, within its limits. A path finds its file whatever its letter case, as on the author's laptop. */
public final class DeckFiles {
    public static final long MAX_BYTES = 100L * 1024 * 1024;
    static final int MAX_FILES = 5_000;

    private static final int MAX_PATH = 500;

    private final SortedMap<String, DeckFile> byPath = new TreeMap<>();
    private final Map<String, DeckFile> byFoldedPath = new HashMap<>();
    private final Map<DeckFile, String> hashes = new ConcurrentHashMap<>();
    private long size;

    public static DeckFiles of(Iterable<DeckFile> files) {
        var all = new DeckFiles();
        files.forEach(all::add);
        return all;
    }

    public static BadDeck tooLarge() {
        return BadDeck.tooLarge("The deck is larger than the limit of 100 MB.");
    }

    /** Replaces a file of the same path. */
    public void add(DeckFile given) {
        var file = new DeckFile(composed(given.path()), given.size(), given.content());
        if (file.path().length() > MAX_PATH || file.path().chars().anyMatch(Character::isISOControl)) {
            throw new BadDeck("The path %.100s has a control character, or more than 500 characters."
                    .formatted(file.path().replaceAll("\\p{Cc}", "?")));
        }
        DeckFile replaced = byPath.put(file.path(), file);
        byFoldedPath.put(folded(file.path()), file);
        size += file.size() - (replaced == null ? 0 : replaced.size());
        if (size > MAX_BYTES) {
            throw tooLarge();
        }
        if (byPath.size() > MAX_FILES) {
            throw BadDeck.tooLarge("The deck has more than the limit of 5,000 files.");
        }
    }

    public Optional<DeckFile> find(String path) {
        return Optional.ofNullable(byPath.getOrDefault(composed(path), byFoldedPath.get(folded(path))));
    }

    /** In the lexicographic order of their paths. */
    public List<DeckFile> all() {
        return List.copyOf(byPath.values());
    }

    /** Tells whether two decks' files are the same. */
    public String hash() {
        return hashOf(all().stream());
    }

    /** The same without the bundle, which only a publisher adds. */
    public String hashAsWritten() {
        return hashOf(all().stream().filter(file -> !Bundle.holds(file.path())));
    }

    /** Worked out once, since it takes reading the whole file. */
    public String sha256Of(DeckFile file) {
        return hashes.computeIfAbsent(file, DeckFile::sha256);
    }

    public long size() {
        return size;
    }

    /** What systems and tools leave in a folder. None of it is published. */
    static boolean isClutter(String name) {
        return (name.startsWith(".") && !name.equals(Bundle.FOLDER))
                || name.matches("(?i)__MACOSX|node_modules|Thumbs\\.db|desktop\\.ini");
    }

    private String hashOf(Stream<DeckFile> files) {
        return DeckFile.sha256(
                files.map(file -> file.path() + " " + sha256Of(file)).collect(Collectors.joining("\n")));
    }

    /** macOS stores an accent apart from its letter. */
    private static String composed(String path) {
        return Normalizer.normalize(path, Normalizer.Form.NFC);
    }

    private static String folded(String path) {
        return composed(path).toLowerCase(Locale.ROOT);
    }
}

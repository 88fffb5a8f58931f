package io.pinback.annotation.review.marker.source;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/** Gives each file one spelling, whichever system or tool wrote its path. */
final class SourcePaths {
    private static final int MAX_LENGTH = 1_024;
    private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]");
    private static final Pattern ABSOLUTE = Pattern.compile("(?:[A-Za-z]:)?[/\\\\]");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}]");

    private SourcePaths() {}

    /** A path outside the repository is refused, not skipped: the markers of the file that it meant would seem gone. */
    static String normalize(String name) {
        if (name.length() > MAX_LENGTH) {
            throw Refusal.invalid("A path is longer than %d characters.".formatted(MAX_LENGTH));
        }
        String path = Normalizer.normalize(UNPRINTABLE.matcher(name).replaceAll("\uFFFD"), Normalizer.Form.NFC);
        Deque<String> parts = new ArrayDeque<>();
        boolean outside = ABSOLUTE.matcher(path).lookingAt();
        for (String part : SEPARATOR.split(path, -1)) {
            switch (part) {
                case "", "." -> {}
                case ".." -> outside |= parts.pollLast() == null;
                default -> parts.addLast(part);
            }
        }
        if (parts.stream().anyMatch(part -> part.length() > Input.MAX_NAME)) {
            throw Refusal.invalid("A name in the path that starts \"%.40s\" is longer than %d characters."
                    .formatted(path, Input.MAX_NAME));
        }
        if (outside || parts.isEmpty()) {
            throw Refusal.invalid(
                    "The path \"%s\" must lead from the repository's root to a file in it.".formatted(path));
        }
        return String.join("/", parts);
    }
}

package io.pinback.annotation.review.marker.scan;

import java.util.List;

/** The way into this package. */
public final class MarkerScanner {
    /** A scan stops once it is past this many markers, malformed ones included. */
    public static final int MAX_FINDINGS = 10_000;

    private MarkerScanner() {}

    /** Never fails. The path tells the language, and the text's lines must end in a line feed alone. */
    public static Findings scan(String path, CharSequence text) {
        if (!Tag.occursIn(text)) {
            return Findings.NONE;
        }
        var lines = new Lines(text);
        return Languages.of(path, text)
                .map(language -> CommentLine.of(Lexer.comments(text, language), text, lines))
                .map(comments -> new MarkerReader(comments, new CodeLines(lines, comments)).read())
                .orElseGet(() -> inUnknownLanguage(text, lines));
    }

    /** Whether the path alone says that the file is source code. */
    public static boolean isSourceCode(String path) {
        return Languages.of(path, "").isPresent();
    }

    private static Findings inUnknownLanguage(CharSequence text, Lines lines) {
        String cause = "This file's language is not known, so its comments cannot be found.";
        return new Findings(
                List.of(),
                Tag.firstMeant(text).stream()
                        .map(lines::lineAt)
                        .mapToObj(line -> new Findings.Malformed(line, cause, Words.padded(lines.shown(line))))
                        .toList());
    }
}

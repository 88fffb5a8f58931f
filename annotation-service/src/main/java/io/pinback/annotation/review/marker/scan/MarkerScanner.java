package io.pinback.annotation.review.marker.scan;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the markers in one file. */
public final class MarkerScanner {
    /** A scan stops once it is past this many markers, malformed ones included. */
    public static final int MAX_FINDINGS = 10_000;

    private static final String UNKNOWN_LANGUAGE =
            "This file's language is not known, so its comments cannot be found.";
    private static final String NO_COMMENT =
            "This looks like a marker, but seems to stand in no comment. Give it a comment on a line of its own.";

    private MarkerScanner() {}

    /** Never fails. The path tells the language, and the text's lines must end in a line feed alone. */
    public static Findings scan(String path, CharSequence text) {
        if (!Tag.ANY.matcher(text).find()) {
            return Findings.NONE;
        }
        var lines = new Lines(text);
        return Languages.of(path, text)
                .map(language -> scan(language, text, lines))
                .orElseGet(() -> scanInUnknownLanguage(text, lines));
    }

    /** Whether the path alone says that the file is source code. */
    public static boolean isSourceCode(String path) {
        return Languages.of(path, "").isPresent();
    }

    /** Whether the text holds something that was meant as a marker, in a comment or not. */
    public static boolean seemsToHoldMarker(CharSequence text) {
        return Tag.isMeantIn(text);
    }

    private static Findings scan(Language language, CharSequence text, Lines lines) {
        var regions = new Regions(text);
        language.lex(text, 0, text.length(), regions);
        List<CommentLine> comments = CommentLine.of(regions.comments(), text, lines);
        Findings read = new MarkerReader(
                        comments, new CodeLines(lines, comments), new ClearingPlanner(text, lines, comments))
                .read();

        Set<Integer> brokenLines =
                read.malformed().stream().map(Findings.Malformed::line).collect(Collectors.toSet());
        var unread =
                new UnreadTags(text, lines, comments.stream().filter(comment -> !brokenLines.contains(comment.line())));
        IntPredicate isAccountedFor = regions.surelyInString(lines).or(regions::isInComment);
        return new Findings(read.markers(), read.malformed(), unread.all())
                .with(warnings(unread.meantLines(isAccountedFor).limit(MAX_FINDINGS + 1), NO_COMMENT));
    }

    private static Findings scanInUnknownLanguage(CharSequence text, Lines lines) {
        var unread = new UnreadTags(text, lines, Stream.empty());
        return new Findings(List.of(), List.of(), unread.all())
                .with(warnings(unread.meantLines(offset -> false).limit(1), UNKNOWN_LANGUAGE));
    }

    /** These need no words, since each has its tag. */
    private static Stream<Findings.Malformed> warnings(IntStream lines, String cause) {
        return lines.mapToObj(line -> new Findings.Malformed(line, cause, ""));
    }
}

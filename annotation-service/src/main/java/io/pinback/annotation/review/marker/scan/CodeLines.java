package io.pinback.annotation.review.marker.scan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lines of a file that hold code. */
final class CodeLines {
    private static final int SHOWN_ABOVE = 2;
    private static final int SHOWN_BELOW = 4;
    private static final int MAX_SHOWN = 20;

    private final Lines lines;
    private final int[] numbers;

    CodeLines(Lines lines, List<CommentLine> comments) {
        var commented = new BitSet();
        comments.stream().filter(CommentLine::alone).forEach(comment -> commented.set(comment.line()));
        this.lines = lines;
        this.numbers = IntStream.rangeClosed(1, lines.count())
                .filter(line -> !commented.get(line) && !lines.isBlank(line))
                .toArray();
    }

    /** For a marker that takes up, or names, the lines from the first to the last. */
    Surroundings around(int first, int last) {
        int from = Math.max(1, first - SHOWN_ABOVE);
        int to = Math.min(Math.min(last + SHOWN_BELOW, from + MAX_SHOWN - 1), lines.count());
        String excerpt = IntStream.rangeClosed(from, to).mapToObj(lines::shown).collect(Collectors.joining("\n"));
        int found = Arrays.binarySearch(numbers, first);
        int subject = found >= 0 ? found : -found - 1;
        return new Surroundings(excerpt, from, code(subject), code(subject - 1) + "\n" + code(subject + 1));
    }

    private String code(int index) {
        return index >= 0 && index < numbers.length ? Words.of(lines.shown(numbers[index])) : "";
    }
}

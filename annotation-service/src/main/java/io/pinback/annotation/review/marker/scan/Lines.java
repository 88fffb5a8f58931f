package io.pinback.annotation.review.marker.scan;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A text's lines, numbered from one. */
final class Lines {
    private static final int MAX_SHOWN = 200;

    private final CharSequence text;
    private final int[] starts;
    private final int[] indentEnds;

    Lines(CharSequence text) {
        this.text = text;
        starts = IntStream.range(0, text.length())
                .filter(offset -> offset == 0 || text.charAt(offset - 1) == '\n')
                .toArray();
        indentEnds =
                IntStream.rangeClosed(1, starts.length).map(this::skipIndent).toArray();
    }

    int count() {
        return starts.length;
    }

    int lineAt(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    int start(int line) {
        return starts[line - 1];
    }

    int indentEnd(int line) {
        return indentEnds[line - 1];
    }

    /** Before the line break, if there is one. */
    int end(int line) {
        int next = line < count() ? start(line + 1) : text.length();
        return text.charAt(next - 1) == '\n' ? next - 1 : next;
    }

    boolean isBlank(int line) {
        return indentEnd(line) == end(line);
    }

    /** The line, cut short if it is as long as those of minified code. */
    String shown(int line) {
        int cut = start(line) + MAX_SHOWN;
        if (end(line) <= cut) {
            return text.subSequence(start(line), end(line)).toString();
        }
        return text.subSequence(start(line), Character.isLowSurrogate(text.charAt(cut)) ? cut - 1 : cut) + "…";
    }

    private int skipIndent(int line) {
        int offset = start(line);
        int end = end(line);
        while (offset < end && Character.isWhitespace(text.charAt(offset))) {
            offset++;
        }
        return offset;
    }
}

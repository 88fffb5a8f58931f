package io.pinback.annotation.review.marker.scan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Where a text has comments and strings, and the signs that a lexer may have been wrong about the strings. */
final class Regions {
    private final CharSequence text;
    private final List<Comment> comments = new ArrayList<>();
    private final BitSet commented = new BitSet();
    private final BitSet inShortString = new BitSet();
    private final BitSet inLongString = new BitSet();
    private final BitSet doubts = new BitSet();
    private boolean hasUnclosedLongString;

    Regions(CharSequence text) {
        this.text = text;
    }

    /** The end is behind the closer. */
    void addComment(int start, int bodyStart, int bodyEnd, int end) {
        // A file can hold a million comments, and there are only a few dozen styles.
        String style = text.subSequence(start, bodyStart).toString().strip().intern();
        comments.add(new Comment(style, start, bodyStart, bodyEnd, end));
        commented.set(start, end);
    }

    /** A string that may run over several lines. */
    void addLongString(int start, int end) {
        inLongString.set(start, end);
    }

    /**
     * A string between plain quotes, which is not believed if it runs over several lines, or ends within a word as at
     * the apostrophe of "don't". One quote that was not meant as such is enough to cause either.
     */
    void addShortString(int start, int end) {
        boolean endsInWord = end < text.length() && Character.isLetter(text.charAt(end));
        if (!endsInWord && IntStream.range(start, end).noneMatch(this::breaksLineAt)) {
            inShortString.set(start, end);
        }
    }

    /** Something that puts the strings of its line in doubt, such as a quote that nothing closes. */
    void addDoubt(int offset) {
        doubts.set(offset);
    }

    /** An unclosed opener means that an earlier long string may really be the code between two strings. */
    void addUnclosedLongString() {
        hasUnclosedLongString = true;
    }

    /** Takes over what was found in the same text, or in a copy of it with some parts blanked. */
    void addStringsOf(Regions other) {
        inShortString.or(other.inShortString);
        inLongString.or(other.inLongString);
        doubts.or(other.doubts);
        hasUnclosedLongString |= other.hasUnclosedLongString;
    }

    List<Comment> comments() {
        return comments;
    }

    boolean isInComment(int offset) {
        return commented.get(offset);
    }

    boolean isInString(int offset) {
        return inShortString.get(offset) || inLongString.get(offset);
    }

    /** Tells whether an offset is in a string, with no sign that the lexer has lost step around it. */
    IntPredicate surelyInString(Lines lines) {
        var doubtfulLines = new BitSet();
        doubts.stream().map(lines::lineAt).forEach(doubtfulLines::set);
        return offset -> inLongString.get(offset)
                ? !hasUnclosedLongString
                : inShortString.get(offset) && !doubtfulLines.get(lines.lineAt(offset));
    }

    private boolean breaksLineAt(int offset) {
        return text.charAt(offset) == '\n' && (offset == 0 || text.charAt(offset - 1) != '\\');
    }
}

package io.pinback.annotation.review.marker.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Works out a marker's {@link Clearing}. Text that may not belong to the marker is not cut. */
final class ClearingPlanner {

    private static final Pattern SECOND_OPENER = Pattern.compile("(?://|#|--)\\h{0,8}$");
    private static final int HANGING_INDENT = 2;

    private final CharSequence text;
    private final Lines lines;
    private final List<CommentLine> comments;

    ClearingPlanner(CharSequence text, Lines lines, List<CommentLine> comments) {
        this.text = text;
        this.lines = lines;
        this.comments = comments;
    }

    /** The indexes are those of the comment lines that were read as the marker, of which the first has a tag. */
    Clearing clearing(IntStream indexes) {
        List<Integer> own = new ArrayList<>();
        List<Integer> kept = new ArrayList<>();
        int tagged = 0;
        for (int index : indexes.toArray()) {
            CommentLine line = comments.get(index);
            if (line.tag().isPresent()) {
                tagged = index;
                own.add(index);
            } else if (own.get(own.size() - 1) == index - 1 && surelyContinues(tagged, index)) {
                own.add(index);
            } else if (!line.isBlank()) {
                kept.add(line.line());
            }
        }
        return new Clearing(cuts(own), List.copyOf(kept));
    }

    private boolean surelyContinues(int tagged, int index) {
        CommentLine first = comments.get(tagged);
        CommentLine line = comments.get(index);
        if (line.comment().equals(first.comment()) && (isSlideComment(first) || hasCommentToItself(first))) {
            return true;
        }
        String above = comments.get(index - 1).text().toString().strip();
        boolean isAligned =
                column(line.comment().start()) == column(first.comment().start());
        boolean hangs = !first.alone() || column(line.start()) >= column(first.start()) + HANGING_INDENT;
        return !line.isBlank() && (above.endsWith(",") || above.endsWith(":") || (isAligned && hangs));
    }

    /** False if the marker may have been added to an existing comment, such as one that documents code. */
    private boolean hasCommentToItself(CommentLine first) {
        Comment comment = first.comment();
        return lines.lineAt(comment.start()) == first.line() && !comment.isDocumentation() && opensItsText(first);
    }

    private List<Clearing.Cut> cuts(List<Integer> own) {
        List<Clearing.Cut> cuts = new ArrayList<>();
        int from = 0;
        while (from < own.size()) {
            int to = from + 1;
            while (to < own.size() && own.get(to) == own.get(to - 1) + 1 && shareComment(own.get(from), own.get(to))) {
                to++;
            }
            int first = own.get(from);
            int last = own.get(to - 1);
            if (fillsComment(first, last)) {
                cutComment(comments.get(first), cuts);
            } else {
                comments.subList(first, last + 1).forEach(line -> cutWords(line, cuts));
            }
            from = to;
        }
        return List.copyOf(cuts);
    }

    /** A docstring keeps its quotes, since it may be all the body that its function has. */
    private boolean fillsComment(int first, int last) {
        CommentLine line = comments.get(first);
        return !line.comment().isDocstring()
                && opensItsText(line)
                && isBlankBeyond(first, -1)
                && isBlankBeyond(last, 1);
    }

    private boolean isBlankBeyond(int index, int step) {
        for (int i = index + step; i >= 0 && i < comments.size() && shareComment(index, i); i += step) {
            if (!comments.get(i).isBlank()) {
                return false;
            }
        }
        return true;
    }

    private void cutComment(CommentLine line, List<Clearing.Cut> cuts) {
        int braces = isInJsxBraces(line) ? 1 : 0;
        cut(line.comment().start() - braces, line.comment().end() + braces, cuts);
    }

    /** Other braces are those of an empty block or object. Left behind in JSX, a pair does no harm. */
    private boolean isInJsxBraces(CommentLine line) {
        int open = line.comment().start() - 1;
        int close = line.comment().end();
        if (open < 0 || close >= text.length() || text.charAt(open) != '{' || text.charAt(close) != '}') {
            return false;
        }
        int before = open - 1;
        while (line.alone() && before >= 0 && Character.isWhitespace(text.charAt(before))) {
            before--;
        }
        boolean followsTag = before > 0 && text.charAt(before) == '>' && text.charAt(before - 1) != '=';
        return followsTag || isSlideComment(line);
    }

    private void cutWords(CommentLine line, List<Clearing.Cut> cuts) {
        if (opensItsText(line)) {
            boolean isInner = line.comment().start() < lines.start(line.line())
                    && line.comment().end() > lines.end(line.line());
            cut(isInner ? lines.start(line.line()) : line.start(), line.end(), cuts);
        } else {
            Matcher opener = SECOND_OPENER.matcher(text).region(line.start(), line.tagStart());
            cut(opener.find() ? opener.start() : line.tagStart(), line.end(), cuts);
        }
    }

    /** A cut at the end of a line also takes the white space before it. */
    private void cut(int start, int end, List<Clearing.Cut> cuts) {
        for (int line = lines.lineAt(start); line <= lines.lineAt(Math.max(start, end - 1)); line++) {
            int from = Math.max(start, lines.start(line));
            int to = Math.min(end, lines.end(line));
            while (to == lines.end(line) && from > lines.start(line) && Character.isWhitespace(text.charAt(from - 1))) {
                from--;
            }
            if (from < to) {
                cuts.add(new Clearing.Cut(
                        line, column(from), text.subSequence(from, to).toString()));
            }
        }
    }

    private boolean shareComment(int one, int other) {
        return comments.get(one).comment().equals(comments.get(other).comment());
    }

    private int column(int offset) {
        return offset - lines.start(lines.lineAt(offset)) + 1;
    }

    private static boolean opensItsText(CommentLine line) {
        return line.tagStart() == line.start();
    }

    private static boolean isSlideComment(CommentLine line) {
        return line.tag().filter(tag -> tag.name().equals("slide-comment")).isPresent();
    }
}

package io.pinback.annotation.review.marker.scan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks at every tag that was not read as a marker, with no regard to the language, so that
 * what a lexer gets wrong ends in a warning and not in a lost marker.
 */
final class UnreadTags {
    private final CharSequence text;
    private final Lines lines;
    private final BitSet readTagEnds = new BitSet();

    UnreadTags(CharSequence text, Lines lines, Stream<CommentLine> read) {
        this.text = text;
        this.lines = lines;
        read.forEach(comment -> comment.tagEnd().ifPresent(readTagEnds::set));
    }

    List<UnreadTag> all() {
        List<UnreadTag> unreadTags = new ArrayList<>();
        Matcher tags = Tag.ANY.matcher(text);
        boolean hasNext = tags.find();
        while (hasNext) {
            int end = tags.end();
            String name = tags.group("name");
            hasNext = tags.find();
            if (!readTagEnds.get(end)) {
                CharSequence behind = text.subSequence(end, hasNext ? tags.start() : text.length());
                unreadTags.add(UnreadTag.of(lines.lineAt(end - 1), name, behind));
            }
        }
        return unreadTags;
    }

    /** The lines with a tag that was surely meant as a marker, at an offset that nothing accounts for. */
    IntStream meantLines(IntPredicate isAccountedFor) {
        return Tag.allMeant(text)
                .filter(isAccountedFor.negate())
                .map(lines::lineAt)
                .distinct();
    }
}

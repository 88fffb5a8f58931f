package io.pinback.annotation.review.marker.scan;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A marker's tag that was not read as one, as in a string, with the first words behind it. It makes no annotation, but
 * keeps a marker with those words from counting as gone: that it is no marker is only the lexer's opinion.
 */
public record UnreadTag(int line, boolean isSlideComment, boolean isUnreadable, String words) {
    /** Enough to tell markers apart, and to hold a slide comment's id and time. */
    private static final int MAX_WORDS = 120;

    private static final int MAX_READ = 1_000;
    private static final Pattern SCOPE = Pattern.compile("(?i)^ scope (?:next \\d++|\\w++)");

    /** The text is what follows the tag, up to the next one. */
    static UnreadTag of(int line, String tag, CharSequence text) {
        String words = SCOPE.matcher(Words.padded(start(text, MAX_READ))).replaceFirst("");
        return new UnreadTag(
                line,
                tag.equalsIgnoreCase("slide-comment"),
                Words.isUnreadable(start(text, MAX_WORDS)),
                start(words, MAX_WORDS).toString());
    }

    /** Tells which tags may be the marker that is known by that {@link Request#name}. */
    static Predicate<UnreadTag> naming(String name) {
        String wanted = start(Words.padded(Tag.before(name)), MAX_WORDS).toString();
        return tag -> tag.isSlideComment ? tag.words.contains(wanted) : tag.words.startsWith(wanted);
    }

    private static CharSequence start(CharSequence text, int length) {
        return text.subSequence(0, Math.min(length, text.length()));
    }
}

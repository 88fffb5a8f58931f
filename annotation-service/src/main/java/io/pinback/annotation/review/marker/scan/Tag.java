package io.pinback.annotation.review.marker.scan;

import io.pinback.annotation.platform.error.Refusal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The word that opens a marker or a response, and what follows it on its line.
 *
 * @param name in lower case, without the at sign
 */
record Tag(String name, CharSequence rest) {
    private static final String NAME =
            "@(?<name>(?i:feedback|agent-response|slide-comment|anno(?:-[a-z]{1,20}){0,3}))(?![\\w/@-]|\\.\\w)";
    static final Pattern ANY = Pattern.compile(NAME);
    private static final Pattern AFTER_ANOTHER_COMMENT = Pattern.compile("(?<!\\S)(?<opener>//|#|--)\\h{0,8}" + NAME);
    private static final Pattern MEANT = Pattern.compile(
            // A colon with a word right behind it may be that of an event, as in Vue's @feedback:sent="close".
            "(?<![^\\s/*#;%!\\uFFFD-])" + NAME + "(?: ?:(?![\\w.-]{1,40}+=)| scope=| id=)");
    private static final Pattern COLON = Pattern.compile("\\h*+:\\h*+");

    /** A tag opens its comment, or a second comment on the line, such as one behind a note to a linter. */
    static Optional<Tag> opening(CharSequence words, String style) {
        Matcher first = ANY.matcher(words);
        if (first.lookingAt()) {
            return Optional.of(of(first, words));
        }
        Matcher later = AFTER_ANOTHER_COMMENT.matcher(words);
        return later.find() && style.startsWith(later.group("opener"))
                ? Optional.of(of(later, words))
                : Optional.empty();
    }

    /** Where there is something that was surely meant as a marker, and is no mere mention of one. */
    static IntStream allMeant(CharSequence text) {
        Matcher meant = MEANT.matcher(text);
        return IntStream.generate(() -> meant.find() ? meant.start() : -1).takeWhile(start -> start >= 0);
    }

    static boolean isMeantIn(CharSequence text) {
        return MEANT.matcher(text).find();
    }

    /** The text up to its first tag. */
    static String before(String text) {
        Matcher first = ANY.matcher(text);
        return first.find() ? text.substring(0, first.start()) : text;
    }

    /** The text behind the colon. */
    String text() {
        Matcher colon = COLON.matcher(rest);
        if (!colon.lookingAt()) {
            throw Refusal.invalid("@%s needs a colon before its text.".formatted(name));
        }
        return rest.subSequence(colon.end(), rest.length()).toString().strip();
    }

    private static Tag of(Matcher found, CharSequence words) {
        return new Tag(found.group("name").toLowerCase(Locale.ROOT), words.subSequence(found.end(), words.length()));
    }
}

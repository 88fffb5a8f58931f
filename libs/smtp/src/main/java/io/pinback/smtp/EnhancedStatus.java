package io.pinback.smtp;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A status code of RFC 3463, such as {@code 5.1.1}. */
public record EnhancedStatus(String code) {

    private static final Pattern LEADING = Pattern.compile("\\s*#?([245]\\.\\d{1,3}\\.\\d{1,3})(?!\\.?\\d)");

    private static final Pattern ANYWHERE = Pattern.compile("(?<![\\w.])[45]\\.\\d{1,3}\\.\\d{1,3}(?!\\.?\\w)");

    /** The code with which the text begins, if it does. */
    public static Optional<EnhancedStatus> leading(String text) {
        Matcher found = LEADING.matcher(text);
        return found.lookingAt() ? Optional.of(new EnhancedStatus(found.group(1))) : Optional.empty();
    }

    /** The first code of a failure in the text that says more than 5.0.0 does. Part of a network address is none. */
    public static Optional<EnhancedStatus> within(String text) {
        return allWithin(text).findFirst();
    }

    static Stream<EnhancedStatus> allWithin(String text) {
        return ANYWHERE.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(code -> !code.equals("5.0.0"))
                .map(EnhancedStatus::new);
    }
}

package io.pinback.digest.mail;

import java.util.regex.Pattern;

/** Orders names without regard to case, and the numbers in them by value: {@code plans.js:4} before {@code plans.js:13}. */
final class NaturalOrder {

    /** Numbers of equal length sort by value as text, and no name has a longer one. */
    private static final int WIDTH = 256;

    private static final Pattern NUMBER = Pattern.compile("[0-9]+");

    private NaturalOrder() {}

    static int compare(String one, String other) {
        return String.CASE_INSENSITIVE_ORDER.compare(sortKey(one), sortKey(other));
    }

    private static String sortKey(String name) {
        return NUMBER.matcher(name)
                .replaceAll(number ->
                        "0".repeat(Math.max(0, WIDTH - number.group().length())) + number.group());
    }
}

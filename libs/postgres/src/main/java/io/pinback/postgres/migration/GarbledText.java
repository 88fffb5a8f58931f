package io.pinback.postgres.migration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Text as format 2 stored it from a web form: UTF-8 that was read as Latin-1, so that "café" became "cafÃ©". Each
 * further save garbled it again.
 */
public final class GarbledText {
    /**
     * The first two bytes of a UTF-8 sequence, as a pattern for Java and for Postgres. É or ß before a symbol does not
     * count: "NESTLÉ®" is valid UTF-8 too, but only by accident.
     */
    public static final String SIGN = "(?![\\u00c9\\u00df][\\u00a0-\\u00bf])[\\u00c2-\\u00f4][\\u0080-\\u00bf]";

    private static final Pattern SIGN_PATTERN = Pattern.compile(SIGN);

    private GarbledText() {}

    /** What format 2 made of the text. */
    public static String garble(String typed) {
        return new String(typed.getBytes(UTF_8), ISO_8859_1);
    }

    /** Undoes every garbling. A text that is not garbled as a whole stays as it is. */
    public static String repair(String stored) {
        return repairUntil(stored, text -> false);
    }

    /** Stops early at a text that is known to be what was typed. */
    public static String repairUntil(String stored, Predicate<String> wasTyped) {
        String text = stored;
        while (isGarbled(text) && !wasTyped.test(text)) {
            text = decode(text);
        }
        return text;
    }

    /**
     * Undoes at most that many saves, so that a report such as "the title says cafÃ©" keeps its point. Control
     * characters are never typed, so a text that still has them was pasted from a garbled one, and is repaired further.
     */
    public static String repair(String stored, long saves) {
        String text = stored;
        for (long undone = 0; undone < saves && isGarbled(text); undone++) {
            text = decode(text);
        }
        return repairUntil(text, rest -> rest.chars().noneMatch(c -> c >= 0x80 && c <= 0x9f));
    }

    private static boolean isGarbled(String text) {
        return SIGN_PATTERN.matcher(text).find() && garble(decode(text)).equals(text);
    }

    private static String decode(String text) {
        return new String(text.getBytes(ISO_8859_1), UTF_8);
    }
}

package io.pinback.decks.source;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** A deck's words, as they can be stored and shown. */
public final class Words {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cc}\\p{Cs}]+");

    private Words() {}

    /** On one line, and cut to so many characters. */
    public static String line(String text, int limit) {
        String line = SPACE.matcher(text).replaceAll(" ").strip();
        return line.codePointCount(0, line.length()) <= limit
                ? line
                : line.substring(0, line.offsetByCodePoints(0, limit - 1)) + "…";
    }

    /** Lower case, with hyphens for all that is no letter or digit. */
    public static String slug(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_]+", "-")
                .replaceAll("^-|-$", "");
    }
}

package io.pinback.annotation.review.marker.scan;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Text reduced to what stays the same when a file is indented, wrapped or saved in another way. */
public final class Words {
    private static final Pattern SPACE = Pattern.compile("[\\h\\v]++");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\p{Punct} ]++");

    private Words() {}

    public static String of(CharSequence text) {
        return Normalizer.normalize(SPACE.matcher(text).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    public static boolean isAscii(String text) {
        return text.chars().allMatch(character -> character < 0x80);
    }

    /** Without punctuation and with a space on either side, so that one such text contains another by whole words. */
    static String padded(CharSequence text) {
        return PUNCTUATION.matcher(" " + of(text) + " ").replaceAll(" ");
    }

    static String ofFirstLine(String text) {
        return of(text.lines().findFirst().orElse(""));
    }
}

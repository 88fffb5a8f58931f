package io.pinback.annotation.review.marker.scan;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Text reduced to what stays the same when a file is indented, wrapped or saved in another way. */
public final class Words {
    private static final Pattern SPACE = Pattern.compile("[\\h\\v]++");

    /** What another encoding leaves when it is read as Unicode. ISO-2022-JP is all ASCII, but for its escapes. */
    private static final Pattern UNREADABLE = Pattern.compile("[\\uFFFD\\e]");

    private static final Pattern PUNCTUATION = Pattern.compile("[\\p{Punct} " + UNREADABLE + "]++");

    private Words() {}

    public static String of(CharSequence text) {
        return Normalizer.normalize(SPACE.matcher(text).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    static boolean isUnreadable(CharSequence text) {
        return UNREADABLE.matcher(text).find();
    }

    /** Without punctuation and with a space on either side, so that one such text contains another by whole words. */
    static String padded(CharSequence text) {
        return PUNCTUATION.matcher(" " + of(text) + " ").replaceAll(" ");
    }

    static String ofFirstLine(String text) {
        return of(text.lines().findFirst().orElse(""));
    }
}

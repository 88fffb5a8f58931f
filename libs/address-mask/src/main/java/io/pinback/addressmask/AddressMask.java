package io.pinback.addressmask;

import java.util.regex.Pattern;

/**
 * Hides whatever reads as a mail address. It asks no list of who has one, so that nobody can test a guess by seeing
 * whether it is hidden.
 */
public final class AddressMask {
    /** With the backslash by which Markdown escapes, and without the slash, so that a URL's path stays. */
    private static final String LOCAL_PART = "[A-Za-z0-9][A-Za-z0-9.!#$%&'*+=?^_{|}~\\\\-]{0,127}?";

    /** Also as a URL and as HTML spell it. */
    private static final String AT = "(?:(?<!\\.)@|%40|&#0*64;|&#x0*40;|&commat;)";

    /** What follows the @ in "react@18.2.0" and "logo@2x.png". */
    private static final String NO_DOMAIN =
            "(?![\\d.]{1,20}+(?![\\p{L}-])|[\\d.]{1,4}+x\\.(?:png|jpe?g|webp|avif|gif|svg)(?!\\.?[\\p{L}\\d-]))";

    /** Scripts that put no space after a word end a domain that began in another. */
    private static final String LABEL = "(?:[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}]++"
            + "|[\\p{L}\\p{M}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}]]++)";

    private static final Pattern ADDRESS = Pattern.compile(
            "((?<![A-Za-z0-9])@)?" + LOCAL_PART + AT + NO_DOMAIN + LABEL + "(?:(?:\\\\?\\.|-++)" + LABEL + "){0,126}+");

    private AddressMask() {}

    /** An address with an @ before it is a mention, and becomes "@someone". */
    public static String apply(String text) {
        if (!mayHoldAddress(text)) {
            return text;
        }
        return ADDRESS.matcher(text).replaceAll(found -> found.group(1) == null ? "(address hidden)" : "@someone");
    }

    /** A quick test, which is false only for a text that {@link #apply} leaves as it is. */
    public static boolean mayHoldAddress(String text) {
        return text.indexOf('@') >= 0 || text.contains("%40") || text.contains("&#") || text.contains("&commat;");
    }
}

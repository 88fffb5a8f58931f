package io.pinback.annotation.platform.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Any bytes can be read as Windows-1252, so only the result shows whether that was right. Text from another code page
 * comes out as words that no Western language spells so.
 */
public final class WesternSpelling {
    private static final Pattern WORD = Pattern.compile("[A-Za-z[^\\x00-\\x7F\\u00A0]]{1,60}+");
    private static final String LETTER = "[A-Za-zÀ-ÖØ-öø-ÿŒœŠšŽžŸ]";
    private static final String ACCENTED = "[À-ÖØ-öø-ÿŒœŠšŽžŸ]";

    private static final String ONE_LANGUAGE = "(?iu:[a-zäöüßå]++|[a-zéèêàâç]++|[a-zæøå]++|[a-záéíóúñ]++|þ[áúóví]++)$";

    private static final Pattern ODD = Pattern.compile(String.join(
            "|",
            // Other scripts: runs of accents, and symbols that prose has no use for or puts elsewhere.
            "^(?!" + ONE_LANGUAGE + ")(?:\\P{ASCII}*" + ACCENTED + "{2}\\P{ASCII}*$|.*?" + ACCENTED + "{3})",
            "[ƒˆ˜‰¤¦¨¬¯¸\\uFFFD]|‚\\P{ASCII}",
            LETTER + "[¡¿¢£¥§©«®°±²³µ¶¹ªº¼½¾÷†‡‹„‚]++" + LETTER + "|" + ACCENTED + "[¡¿¢£¥§±²³µ¶¹¼½¾×÷]",
            "[¢²³¶¹ªº»¼½¾÷†‡]" + ACCENTED + "|[a-zß-ÿ][À-ÖØ-Þ]",
            // Polish, whose ł ą ż ś ę ć ń come out as ³ ¹ ¿ œ ê æ ñ.
            "[a-z]{2}[³¹¿]|[³¹][a-z]|œ(?![uiUIlcdnst])|[a-z]Ÿ|i(?:ê$|æ$)|[aeoy]æ$|ñ(?![aeiouáéíóú])",
            // Czech and Slovak, whose ě č ř ů come out as ì è ø ù.
            "ì[a-zà-ÿ]|[èøù].{0,20}[íý]|[íýš].{0,20}[èøùì]|pø[ie]|[áíý]ø|ù[a-z]|è[ií]|^è[aeht]",
            // Turkish, Hungarian and Lithuanian, whose ı ş ğ ő ű š ų come out as ý þ ð õ û ð ø.
            "Ý|ý.{0,20}ý|ý$|[a-z]ý[lmkzþ]|[aeiouüý]þ|[üç].{0,20}ð|ð.{0,20}[üç]",
            "õ(?!e)|û(?![tlrncm])|^[ðÐ]|iø$"));

    private WesternSpelling() {}

    /** A few odd words prove nothing: source code holds foreign names, and tables of symbols. */
    public static boolean fits(String text) {
        int words = 0;
        int odd = 0;
        for (Matcher word = WORD.matcher(text); word.find(); ) {
            String letters = word.group();
            if (letters.chars().anyMatch(character -> character > 0x7F)) {
                words++;
                odd += ODD.matcher(letters).find() ? 1 : 0;
            }
        }
        return 12 * odd <= words;
    }
}

package io.pinback.smtp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Writes text as a header's value. The mail client would garble emoji, leave a comma in a name unquoted, and fold with
 * a bare LF, so it is given every such header ready for the wire.
 */
final class HeaderText {

    /** RFC 2047's limit for a line with an encoded word. Other lines keep to it where they can. */
    private static final int COLUMNS = 76;

    /** Keeps the first line, with the header's name, within the columns. */
    private static final int BYTES_IN_A_WORD = 39;

    private static final Pattern PRINTABLE = Pattern.compile("[ -~]*");
    private static final Pattern ATOM = Pattern.compile("[\\w!#$%&'*+/=?^`{|}~-]+");
    private static final Pattern ENCODED_WORD = Pattern.compile("=\\?[\\w-]+\\?[BbQq]\\?[\\w!*+/=-]+\\?=");

    private HeaderText() {}

    static String subject(String text) {
        return folded("Subject", needsEncoding(text) ? encodedWords(text) : words(text));
    }

    static String from(Sender sender) {
        String name = sender.name();
        if (name.isEmpty()) {
            return sender.address();
        }
        List<String> words = new ArrayList<>(phrase(name));
        words.add("<" + sender.address() + ">");
        return folded("From", words);
    }

    static boolean isPrintable(String text) {
        return PRINTABLE.matcher(text).matches();
    }

    static boolean isAtom(String text) {
        return ATOM.matcher(text).matches();
    }

    static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** A name that an operator has encoded already is left so. */
    private static List<String> phrase(String name) {
        if (words(name).stream().allMatch(ENCODED_WORD.asMatchPredicate())) {
            return words(name);
        }
        if (needsEncoding(name)) {
            return encodedWords(name);
        }
        return words(words(name).stream().allMatch(HeaderText::isAtom) ? name : quoted(name));
    }

    /** Besides all that is not ASCII: what a reader would decode or trim, and what cannot be folded. */
    private static boolean needsEncoding(String text) {
        return !isPrintable(text)
                || text.contains("=?")
                || words(text).stream().anyMatch(word -> word.isEmpty() || word.length() > COLUMNS);
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    private static List<String> encodedWords(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        List<String> words = new ArrayList<>();
        int start = 0;
        while (start < bytes.length) {
            int end = Math.min(start + BYTES_IN_A_WORD, bytes.length);
            while (end < bytes.length && continuesACharacter(bytes[end])) {
                end--;
            }
            byte[] word = Arrays.copyOfRange(bytes, start, end);
            words.add("=?UTF-8?B?" + Base64.getEncoder().encodeToString(word) + "?=");
            start = end;
        }
        return words;
    }

    private static boolean continuesACharacter(byte b) {
        return (b & 0xC0) == 0x80;
    }

    private static String folded(String header, List<String> words) {
        StringBuilder value = new StringBuilder();
        int column = header.length() + ":".length();
        for (String word : words) {
            if (!value.isEmpty()) {
                boolean fits = column + 1 + word.length() <= COLUMNS;
                value.append(fits ? " " : "\r\n ");
                column = fits ? column : 0;
            }
            value.append(word);
            column += 1 + word.length();
        }
        return value.toString();
    }
}

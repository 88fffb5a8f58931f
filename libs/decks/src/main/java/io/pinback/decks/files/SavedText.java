package io.pinback.decks.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The bytes of a text, with the encoding in which they were saved.
 *
 * @param start where the text begins, after any byte-order mark
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record SavedText(byte[] bytes, Charset charset, int start) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern DECLARED =
            Pattern.compile("(?i)(?:<meta[^>]{1,200}charset\\s*=|^@charset)\\s*[\"']?([\\w:-]+)");
    private static final int HEAD = 4096;

    /** What the bytes show counts for more than what they declare, since editors convert a file and leave its tag. */
    public static SavedText of(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1);
        for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")) {
            Charset charset = Charset.forName(name);
            String mark = new String("\uFEFF".getBytes(charset), ISO_8859_1);
            if (head.startsWith(mark)) {
                return new SavedText(bytes, charset, mark.length());
            }
        }
        if (head.indexOf(0) == 0 || head.indexOf(0) == 1) {
            return new SavedText(
                    bytes, head.indexOf(0) == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, 0);
        }
        if (isUtf8(bytes)) {
            return new SavedText(bytes, UTF_8, 0);
        }
        return new SavedText(bytes, declaredIn(head).orElse(WESTERN), 0);
    }

    public String text() {
        return new String(bytes, start, bytes.length - start, charset);
    }

    /** The bytes with the characters from one index of {@link #text} up to another replaced, and all others as they were. */
    public byte[] replace(int from, int to, String replacement) {
        var changed = new ByteArrayOutputStream();
        changed.write(bytes, 0, offsetOf(from));
        changed.writeBytes(replacement.getBytes(charset));
        changed.write(bytes, offsetOf(to), bytes.length - offsetOf(to));
        return changed.toByteArray();
    }

    private int offsetOf(int index) {
        ByteBuffer input = ByteBuffer.wrap(bytes, start, bytes.length - start);
        charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .decode(input, CharBuffer.allocate(index), true);
        return input.position();
    }

    private static boolean isUtf8(byte[] bytes) {
        return Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
    }

    /** Browsers read Latin-1 as Windows's superset of it. */
    private static Optional<Charset> declaredIn(String head) {
        return DECLARED.matcher(head)
                .results()
                .map(found -> found.group(1))
                .filter(name -> name.matches("(?i)(?!utf|.*ascii)[a-z].*") && Charset.isSupported(name))
                .map(Charset::forName)
                .filter(charset -> !charset.equals(ISO_8859_1))
                .findFirst();
    }
}

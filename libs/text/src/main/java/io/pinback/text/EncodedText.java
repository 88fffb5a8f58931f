package io.pinback.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;
import static org.apache.commons.io.ByteOrderMark.UTF_32BE;
import static org.apache.commons.io.ByteOrderMark.UTF_32LE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** A text file's bytes, with their encoding. */
public final class EncodedText {
    /** Stands in the text for bytes that are not valid in its encoding. */
    public static final char UNREADABLE = '\uFFFD';

    /** Replaces the characters of {@link #text} from one index up to another. */
    public record Edit(int from, int to, String replacement) {}

    private final byte[] bytes;
    private final Charset charset;
    private final int markLength;

    private EncodedText(byte[] bytes, Charset charset, int markLength) {
        this.bytes = bytes;
        this.charset = charset;
        this.markLength = markLength;
    }

    /** In UTF-8, unless a byte order mark names another encoding. */
    public static EncodedText of(byte[] bytes) {
        return of(bytes, UTF_8);
    }

    /** In the given encoding, unless a byte order mark names another. */
    public static EncodedText of(byte[] bytes, Charset charset) {
        try (BOMInputStream input = BOMInputStream.builder()
                .setByteArray(bytes)
                .setByteOrderMarks(ByteOrderMark.UTF_8, UTF_16LE, UTF_16BE, UTF_32LE, UTF_32BE)
                .get()) {
            ByteOrderMark mark = input.getBOM();
            return mark == null
                    ? new EncodedText(bytes, charset, 0)
                    : new EncodedText(bytes, Charset.forName(mark.getCharsetName()), mark.length());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Charset charset() {
        return charset;
    }

    /** Without the byte order mark. */
    public String text() {
        return new String(bytes, markLength, bytes.length - markLength, charset);
    }

    /** The text, with a line feed in place of each Windows or classic Mac line end. */
    public String textWithLineFeeds() {
        return text().replace("\r\n", "\n").replace('\r', '\n');
    }

    public boolean isValid() {
        try {
            charset.newDecoder().decode(afterMark());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Keeps every byte outside the edits, valid or not. The edits must be in order, and must not overlap. */
    public byte[] edited(List<Edit> edits) {
        CharsetDecoder decoder = charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
        ByteBuffer input = afterMark();
        var output = new ByteArrayOutputStream();
        int nextByte = 0;
        int nextCharacter = 0;
        for (Edit edit : edits) {
            // Decoding a number of characters moves the input past exactly their bytes.
            decoder.decode(input, CharBuffer.allocate(edit.from() - nextCharacter), true);
            output.write(bytes, nextByte, input.position() - nextByte);
            output.writeBytes(edit.replacement().getBytes(charset));
            decoder.decode(input, CharBuffer.allocate(edit.to() - edit.from()), true);
            nextByte = input.position();
            nextCharacter = edit.to();
        }
        output.write(bytes, nextByte, bytes.length - nextByte);
        return output.toByteArray();
    }

    private ByteBuffer afterMark() {
        return ByteBuffer.wrap(bytes).position(markLength);
    }
}

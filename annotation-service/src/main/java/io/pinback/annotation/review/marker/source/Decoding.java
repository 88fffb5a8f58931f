package io.pinback.annotation.review.marker.source;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.platform.input.WesternSpelling;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;

/** Turns a file's bytes into text whose lines end in a line feed, however an editor saved it. */
final class Decoding {
    /** As much as git looks at to tell whether a file is binary. */
    private static final int SAMPLE = 8_000;

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** This one is written in ASCII, and so passes for UTF-8. */
    private static final Charset JIS = Charset.forName("ISO-2022-JP");

    private static final Pattern JAPANESE_ESCAPE = Pattern.compile("\\e\\$B");
    private static final List<ByteOrderMark> WIDE_MARKS =
            List.of(ByteOrderMark.UTF_32LE, ByteOrderMark.UTF_32BE, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE);

    private Decoding() {}

    static boolean isBinary(byte[] bytes) {
        return wideCharset(bytes).isEmpty() && zeros(bytes, 0) + zeros(bytes, 1) > 0;
    }

    /** Empty if the bytes are in a wide encoding, and broken. */
    static Optional<SourceText> text(byte[] bytes) {
        Optional<Charset> wide = wideCharset(bytes);
        if (wide.isPresent()) {
            return strictly(wide.get(), ByteBuffer.wrap(bytes)).map(Decoding::known);
        }
        return Optional.of(strictly(UTF_8, ByteBuffer.wrap(bytes))
                .map(text -> JAPANESE_ESCAPE.matcher(text).find()
                        ? strictly(JIS, ByteBuffer.wrap(bytes)).orElse(text)
                        : text)
                .or(() -> CodePages.declaredIn(bytes).flatMap(charset -> strictly(charset, ByteBuffer.wrap(bytes))))
                .map(Decoding::known)
                .orElseGet(() -> inUndeclaredCodePage(bytes)));
    }

    static Optional<String> strictly(Charset charset, ByteBuffer bytes) {
        CharBuffer text = CharBuffer.allocate(bytes.remaining());
        return charset.newDecoder().decode(bytes, text, true).isError()
                ? Optional.empty()
                : Optional.of(text.flip().toString());
    }

    /** One line that was pasted in Windows-1252 must not garble the UTF-8 of all the others. */
    static String asWestern(byte[] bytes) {
        var text = new StringBuilder();
        int start = 0;
        for (int end = 1; end <= bytes.length; end++) {
            if (end == bytes.length || bytes[end - 1] == '\n') {
                text.append(line(ByteBuffer.wrap(bytes, start, end - start)));
                start = end;
            }
        }
        return text.toString();
    }

    private static SourceText inUndeclaredCodePage(byte[] bytes) {
        String western = asWestern(bytes);
        if (WesternSpelling.fits(western)) {
            return known(western);
        }
        return CodePages.evidentFrom(bytes)
                .map(charset -> known(new String(bytes, charset)))
                .orElseGet(() -> new SourceText(normalized(new String(bytes, US_ASCII)), true));
    }

    private static SourceText known(String text) {
        return new SourceText(normalized(text), false);
    }

    private static String normalized(String text) {
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0)
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\0', SourceText.UNREADABLE);
    }

    /** Windows-1252 can look like UTF-8 here and there, so a line is taken for UTF-8 only if most of it is. */
    private static CharBuffer line(ByteBuffer bytes) {
        ByteBuffer rest = bytes.duplicate();
        CharBuffer text = CharBuffer.allocate(rest.remaining());
        CharsetDecoder utf8 = UTF_8.newDecoder();
        int strays = 0;
        while (utf8.decode(rest, text, true).isError()) {
            text.put(new String(new byte[] {rest.get()}, WINDOWS_1252));
            strays++;
        }
        long beyondAscii =
                text.flip().chars().filter(character -> character > 0x7f).count();
        return beyondAscii > 2L * strays ? text : WINDOWS_1252.decode(bytes);
    }

    /** With no mark, UTF-16 shows in that source code is mostly ASCII, whose every other byte is then zero. */
    private static Optional<Charset> wideCharset(byte[] bytes) {
        for (ByteOrderMark mark : WIDE_MARKS) {
            if (Arrays.equals(Arrays.copyOf(bytes, mark.length()), mark.getBytes()) && bytes.length >= mark.length()) {
                return Optional.of(Charset.forName(mark.getCharsetName()));
            }
        }
        long even = zeros(bytes, 0);
        long odd = zeros(bytes, 1);
        long most = Math.max(even, odd);
        boolean isWide = most > Math.min(bytes.length, SAMPLE) / 6 && most > 10 * Math.min(even, odd);
        return isWide ? Optional.of(odd > even ? UTF_16LE : UTF_16BE) : Optional.empty();
    }

    private static int zeros(byte[] bytes, int parity) {
        int zeros = 0;
        for (int i = parity; i < Math.min(bytes.length, SAMPLE); i += 2) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return zeros;
    }
}

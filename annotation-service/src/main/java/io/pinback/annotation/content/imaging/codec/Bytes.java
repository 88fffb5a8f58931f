package io.pinback.annotation.content.imaging.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;

/** Reads from the parts of a file, without moving their position. */
final class Bytes {
    private Bytes() {}

    static int unsigned(ByteBuffer bytes, int index) {
        return Byte.toUnsignedInt(bytes.get(index));
    }

    /** The four letters that name a chunk. */
    static String name(ByteBuffer bytes, int index) {
        return ISO_8859_1.decode(bytes.slice(index, 4)).toString();
    }

    static boolean startsWith(ByteBuffer bytes, String prefix) {
        return bytes.limit() >= prefix.length()
                && bytes.slice(0, prefix.length()).equals(ISO_8859_1.encode(prefix));
    }

    /** As much of that stretch as there is, in the same byte order. */
    static ByteBuffer upTo(ByteBuffer bytes, int start, long length) {
        return bytes.slice(start, (int) Math.min(length, bytes.limit() - start)).order(bytes.order());
    }

    static byte[] copyFrom(ByteBuffer bytes, int start) {
        byte[] copy = new byte[Math.max(0, bytes.limit() - start)];
        bytes.get(bytes.limit() - copy.length, copy);
        return copy;
    }
}

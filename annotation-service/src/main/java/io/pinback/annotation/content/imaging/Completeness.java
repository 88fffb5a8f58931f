package io.pinback.annotation.content.imaging;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Whether a file runs to its end. Decoders forgive a missing end, and would paint the rest grey. */
final class Completeness {
    private static final int JPEG_END = 0xD9;

    private Completeness() {}

    static boolean isWhole(Format format, byte[] file) {
        return switch (format) {
            case PNG -> reachesEndChunk(file);
            case JPEG -> reachesEndMarker(file);
            case WEBP ->
                Integer.toUnsignedLong(ByteBuffer.wrap(file)
                                        .order(ByteOrder.LITTLE_ENDIAN)
                                        .getInt(4))
                                + 8
                        <= file.length;
        };
    }

    /** A chunk is its length, its type, its data and a checksum. */
    private static boolean reachesEndChunk(byte[] file) {
        var chunks = ByteBuffer.wrap(file);
        for (long at = 8; at + 12 <= file.length; at += 12 + Integer.toUnsignedLong(chunks.getInt((int) at))) {
            if (new String(file, (int) at + 4, 4, StandardCharsets.ISO_8859_1).equals("IEND")) {
                return true;
            }
        }
        return false;
    }

    /** Steps over each segment whole, since an EXIF thumbnail inside one has an end marker of its own. */
    private static boolean reachesEndMarker(byte[] file) {
        int at = 2;
        while (at + 1 < file.length) {
            int marker = file[at] == (byte) 0xFF ? file[at + 1] & 0xFF : 0;
            if (marker == JPEG_END) {
                return true;
            }
            boolean startsSegment = marker >= 0xC0 && marker != 0xFF && (marker < 0xD0 || marker > 0xD8);
            at += startsSegment && at + 3 < file.length
                    ? 2 + ByteBuffer.wrap(file).getChar(at + 2)
                    : 1;
        }
        return false;
    }
}

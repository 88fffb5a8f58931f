package io.pinback.annotation.content.imaging.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;

/** The chunks of a PNG file that decide how its image looks. */
final class PngChunks {
    private static final int SIGNATURE = 8;

    /** A chunk's length, name and checksum. */
    private static final int OVERHEAD = 12;

    private static final Set<String> ESSENTIAL = Set.of("IHDR", "PLTE");
    private static final Set<String> OPTIONAL =
            Set.of("tRNS", "cICP", "iCCP", "sRGB", "gAMA", "cHRM", "eXIf", "acTL", "fcTL");

    private final ByteBuffer file;
    private final Map<String, ByteBuffer> header = new HashMap<>();

    /** Sized once, since it may hold nearly all of a large file. */
    private final ByteBuffer pixelData;

    private boolean pastHeader;
    private boolean ended;

    PngChunks(byte[] bytes) {
        file = ByteBuffer.wrap(bytes);
        pixelData = ByteBuffer.allocate(bytes.length);
        long at = SIGNATURE;
        while (!ended && at + 8 <= bytes.length) {
            long length = Integer.toUnsignedLong(file.getInt((int) at));
            take(Bytes.name(file, (int) at + 4), Bytes.upTo(file, (int) at + 8, length));
            at += OVERHEAD + length;
        }
    }

    /** The first sound chunk of that name before the pixels. Browsers ignore any other. */
    Optional<ByteBuffer> find(String name) {
        return Optional.ofNullable(header.get(name));
    }

    /** Whether the file has its end chunk. */
    boolean ended() {
        return ended;
    }

    /** A PNG of the header and the pixels, with those of the other chunks that the file has. */
    byte[] still(ByteBuffer imageHeader, List<String> others) {
        Map<String, ByteBuffer> chunks = new LinkedHashMap<>();
        chunks.put("IHDR", imageHeader);
        others.forEach(name -> find(name).ifPresent(data -> chunks.put(name, data)));
        chunks.put("IDAT", pixelData.slice(0, pixelData.position()));
        chunks.put("IEND", ByteBuffer.allocate(0));
        ByteBuffer png = ByteBuffer.allocate(SIGNATURE
                + chunks.values().stream()
                        .mapToInt(data -> OVERHEAD + data.limit())
                        .sum());
        png.put(file.slice(0, SIGNATURE));
        chunks.forEach((name, data) -> png.putInt(data.limit())
                .put(name.getBytes(ISO_8859_1))
                .put(data.duplicate())
                .putInt(checksum(name, data)));
        return png.array();
    }

    private void take(String name, ByteBuffer data) {
        switch (name) {
            case "IDAT" -> {
                pastHeader = true;
                pixelData.put(data);
            }
            case "IEND" -> ended = true;
            default -> {
                if (!pastHeader && (ESSENTIAL.contains(name) || (OPTIONAL.contains(name) && isSound(name, data)))) {
                    header.putIfAbsent(name, data);
                }
            }
        }
    }

    private boolean isSound(String name, ByteBuffer data) {
        int end = data.arrayOffset() + data.limit();
        return end + 4 <= file.limit() && file.getInt(end) == checksum(name, data);
    }

    private static int checksum(String name, ByteBuffer data) {
        var sum = new CRC32();
        sum.update(name.getBytes(ISO_8859_1));
        sum.update(data.duplicate());
        return (int) sum.getValue();
    }
}

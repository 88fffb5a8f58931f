package io.pinback.annotation.content.imaging.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.Rectangle;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The chunks of a PNG or APNG file that decide how its first frame looks. */
final class PngChunks {
    private static final int SIGNATURE = 8;

    /** A chunk's length, name and checksum. */
    private static final int OVERHEAD = 12;

    private static final int SEQUENCE_NUMBER = 4;
    private static final Set<String> ESSENTIAL = Set.of("IHDR", "PLTE");
    private static final Set<String> OPTIONAL = Set.of("tRNS", "cICP", "iCCP", "sRGB", "gAMA", "cHRM", "eXIf", "acTL");

    private final ByteBuffer file;
    private final Map<String, ByteBuffer> header = new HashMap<>();

    /** Sized once, since it may hold nearly all of a large file. */
    private final ByteBuffer pixelData;

    private @Nullable ByteBuffer frameControl;
    private boolean pastHeader;
    private boolean inAnimation;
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

    /** The first frame's place, unless it is the image that fills the canvas. */
    Optional<Rectangle> animationFrame() {
        return Optional.ofNullable(frameControl)
                .filter(control -> inAnimation)
                .map(control ->
                        new Rectangle(control.getInt(12), control.getInt(16), control.getInt(4), control.getInt(8)));
    }

    /** Whether the file goes on past the first frame's pixels, to another frame or to its end chunk. */
    boolean ended() {
        return ended;
    }

    /** A still PNG of the first frame, with those of the other chunks that the file has. */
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
            case "fcTL" -> {
                if (header.containsKey("acTL")) {
                    ended = frameControl != null;
                    frameControl = ended ? frameControl : data;
                }
            }
            case "fdAT" -> addFrameData(data);
            case "IEND" -> ended = true;
            default -> {
                if (!pastHeader && (ESSENTIAL.contains(name) || (OPTIONAL.contains(name) && isSound(name, data)))) {
                    header.putIfAbsent(name, data);
                }
            }
        }
    }

    /** Only reached if the image in IDAT is no frame, but a stand-in for programs that know no animation. */
    private void addFrameData(ByteBuffer data) {
        if (frameControl != null && data.limit() >= SEQUENCE_NUMBER) {
            if (!inAnimation) {
                pixelData.clear();
                inAnimation = true;
            }
            pixelData.put(data.position(SEQUENCE_NUMBER));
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

package io.pinback.annotation.content.imaging.codec;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.Dimension;
import java.io.EOFException;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.imageio.stream.ImageInputStream;

/**
 * A JPEG file taken apart into its metadata and a stream that any decoder reads. Left out of that stream are stray
 * bytes between segments and whatever follows the last scan, and it always has an end marker.
 */
final class JpegSegments {
    private static final int MARKER = 0xFF;
    private static final int FIRST_SEGMENT = 0xC0;
    private static final Set<Integer> SEQUENTIAL_FRAMES = Set.of(0xC0, 0xC1, 0xC9);
    private static final Set<Integer> PROGRESSIVE_FRAMES = Set.of(0xC2, 0xCA);
    private static final int LOSSLESS_FRAME = 0xC3;
    private static final int FIRST_RESTART = 0xD0;
    private static final int START_OF_IMAGE = 0xD8;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int SCAN = 0xDA;
    private static final int FIRST_METADATA = 0xE0;
    private static final int LAST_COEFFICIENT = 63;

    private final ByteBuffer file;
    private final ByteBuffer stream;
    private final JpegMetadata metadata = new JpegMetadata();

    /** For each component, the coefficients that the scans so far have given in full. */
    private final Map<Integer, BitSet> finished = new HashMap<>();

    private ByteBuffer frameHeader = ByteBuffer.allocate(0);
    private int frameType;
    private boolean ended;

    JpegSegments(byte[] bytes) throws EOFException {
        file = ByteBuffer.wrap(bytes);
        stream = ByteBuffer.allocate(bytes.length + 2).put(file.slice(0, 2));
        int at = nextMarker(2);
        while (!ended && at < bytes.length) {
            at = nextMarker(take(at));
        }
        stream.put((byte) MARKER).put((byte) END_OF_IMAGE);
        if (finished.isEmpty()) {
            throw new EOFException();
        }
    }

    JpegMetadata metadata() {
        return metadata;
    }

    Dimension size() {
        return new Dimension(frameHeader.getChar(3), frameHeader.getChar(1));
    }

    /** The ids of the components, as characters. */
    String components() {
        var ids = new StringBuilder();
        for (int i = 0; i < Bytes.unsigned(frameHeader, 5); i++) {
            ids.append((char) Bytes.unsigned(frameHeader, 6 + 3 * i));
        }
        return ids.toString();
    }

    boolean isLossless() {
        return frameType == LOSSLESS_FRAME;
    }

    /** Whether no scan is missing. The last may still be cut short. */
    boolean ended() {
        return ended;
    }

    ImageInputStream stream() {
        return new ByteArrayImageInputStream(stream.array(), 0, stream.position());
    }

    /** Takes the segment that starts there, and tells where it ends. */
    private int take(int at) {
        int type = Bytes.unsigned(file, at + 1);
        if (type == END_OF_IMAGE || type == START_OF_IMAGE) {
            ended = type == END_OF_IMAGE;
            return at + 2;
        }
        int end = at + 4 <= file.limit() ? at + 2 + Math.max(2, file.getChar(at + 2)) : Integer.MAX_VALUE;
        if (end > file.limit()) {
            return file.limit();
        }
        ByteBuffer data = file.slice(at + 4, end - at - 4);
        if (type >= FIRST_METADATA) {
            if (finished.isEmpty()) {
                metadata.add(type, data);
            }
            return end;
        }
        stream.put(file.slice(at, end - at));
        if (SEQUENTIAL_FRAMES.contains(type) || PROGRESSIVE_FRAMES.contains(type) || type == LOSSLESS_FRAME) {
            frameType = type;
            frameHeader = data;
        }
        return type == SCAN ? takeScan(stream.slice(stream.position() - data.limit(), data.limit()), end) : end;
    }

    private int takeScan(ByteBuffer header, int start) {
        int count = Bytes.unsigned(header, 0);
        int range = 1 + 2 * count;
        if (SEQUENTIAL_FRAMES.contains(frameType)) {
            // Some phones write zeros here. The decoder reports only one warning, which we need for missing rows.
            header.put(range, new byte[] {0, LAST_COEFFICIENT, 0});
        }
        boolean hasLastBits = (header.get(range + 2) & 0x0F) == 0;
        for (int i = 0; i < count; i++) {
            BitSet coefficients = finished.computeIfAbsent(Bytes.unsigned(header, 1 + 2 * i), id -> new BitSet());
            if (hasLastBits && decoderNoticesMissingRows()) {
                coefficients.set(Bytes.unsigned(header, range), Bytes.unsigned(header, range + 1) + 1);
            }
        }
        ended = finished.size() == Bytes.unsigned(frameHeader, 5)
                && finished.values().stream().allMatch(done -> done.nextClearBit(0) > LAST_COEFFICIENT);
        int end = nextMarker(start);
        copyScan(start, end);
        return end;
    }

    /** In the rare lossless and arithmetic codings, only the end marker shows that a scan is whole. */
    private boolean decoderNoticesMissingRows() {
        return frameType < LOSSLESS_FRAME;
    }

    /** With no end marker, a trailer looks like more of the scan. A false marker in it must not stop the decoder. */
    private void copyScan(int start, int end) {
        for (int at = start; at < end; at++) {
            boolean isFalseMarker = Bytes.unsigned(file, at - 1) == MARKER && Bytes.unsigned(file, at) < FIRST_SEGMENT;
            stream.put(isFalseMarker ? 0 : file.get(at));
        }
    }

    /** Passes over padding, and over the escaped bytes and restart markers within a scan. */
    private int nextMarker(int from) {
        for (int at = from; at + 1 < file.limit(); at++) {
            if (Bytes.unsigned(file, at) == MARKER) {
                int type = Bytes.unsigned(file, at + 1);
                if (type >= FIRST_SEGMENT && type != MARKER && (type < FIRST_RESTART || type >= START_OF_IMAGE)) {
                    return at;
                }
            }
        }
        return file.limit();
    }
}

package io.pinback.annotation.content.imaging.codec;

import com.twelvemonkeys.imageio.plugins.webp.lossless.VP8LDecoder;
import com.twelvemonkeys.imageio.plugins.webp.vp8.VP8Frame;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import io.pinback.annotation.content.imaging.colour.ColourProfile;
import io.pinback.annotation.content.imaging.colour.IccProfile;
import io.pinback.annotation.content.imaging.colour.IccProfile.Channels;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.imageio.IIOException;
import javax.imageio.ImageReadParam;
import javax.imageio.stream.ImageInputStream;

/**
 * A WebP file, still or animated. The plug-in's two decoders are called directly, because its reader refuses a file
 * that compresses well, drops a frame's place on the canvas, and takes uncompressed alpha for opaque.
 */
public final class WebpImage implements EncodedImage {
    private static final int ANIMATED = 0x02;
    private static final int HAS_ALPHA = 0x10;
    private static final int HAS_PROFILE = 0x20;
    private static final int FILE_HEADER = 12;
    private static final int FRAME_HEADER = 16;
    private static final int SIDE_MASK = 0x3FFF;

    /** What stands before a lossless image's pixels, and is skipped unread by its decoder. */
    private static final int LOSSLESS_HEADER = 5;

    private static final Set<String> NEEDED = Set.of("VP8X", "ICCP", "ANMF", "ALPH", "VP8 ", "VP8L");

    private final byte[] file;
    private final Map<String, ByteBuffer> chunks;
    private final Map<String, ByteBuffer> frameChunks;
    private final boolean isLossless;
    private final ByteBuffer pixelData;

    public WebpImage(byte[] file) throws EOFException {
        this.file = file;
        ByteBuffer riff = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        if (8 + Integer.toUnsignedLong(riff.getInt(4)) > file.length) {
            throw new EOFException();
        }
        chunks = chunksOf(riff, FILE_HEADER);
        frameChunks =
                animationFrame().map(frame -> chunksOf(frame, FRAME_HEADER)).orElse(chunks);
        isLossless = frameChunks.containsKey("VP8L");
        pixelData = Optional.ofNullable(frameChunks.get(isLossless ? "VP8L" : "VP8 "))
                .orElseThrow(EOFException::new);
    }

    @Override
    public Dimension canvas() {
        return Optional.ofNullable(chunks.get("VP8X"))
                .map(header -> new Dimension(threeBytes(header, 4) + 1, threeBytes(header, 7) + 1))
                .orElseGet(this::frameSize);
    }

    @Override
    public Rectangle frame() {
        Point corner = animationFrame()
                .map(header -> new Point(2 * threeBytes(header, 0), 2 * threeBytes(header, 3)))
                .orElseGet(Point::new);
        return new Rectangle(corner, frameSize());
    }

    /** Chromium ignores a WebP's orientation, so we do too. */
    @Override
    public Optional<byte[]> exif() {
        return Optional.empty();
    }

    @Override
    public ColourProfile profile() {
        return Optional.ofNullable(chunks.get("ICCP"))
                .filter(data -> announces(HAS_PROFILE))
                .flatMap(data -> IccProfile.parse(Bytes.copyFrom(data, 0)))
                .map(profile -> profile.appliedTo(Channels.RGB))
                .orElse(ColourProfile.SRGB);
    }

    /** A WebP states its length, so one that is cut short is not even opened. */
    @Override
    public void requireWhole() {}

    @Override
    public void decode(Sampling sampling, RowConsumer rows) throws IOException {
        if (isLossless) {
            Pixels.read(
                    decodeLossless(pixelData.arrayOffset()),
                    sampling,
                    samples -> Pixels.argb(samples[3], samples[0], samples[1], samples[2]),
                    rows);
            return;
        }
        WritableRaster raster = raster(sampling.columns(), sampling.rows(), 3);
        if (!new VP8Frame(streamAt(pixelData.arrayOffset()), false)
                .decode(raster, sampling.applyTo(new ImageReadParam()))) {
            throw new IIOException("The image is no key frame.");
        }
        ByteBuffer alpha = frameChunks.get("ALPH");
        Pixels.read(
                raster,
                samples -> Pixels.argb(Pixels.OPAQUE, samples[0], samples[1], samples[2]),
                alpha != null && announces(HAS_ALPHA | ANIMATED)
                        ? alphaOf(alpha).addedBefore(rows, sampling)
                        : rows);
    }

    /** One byte tells how the rest is stored: as it is, or as the green of a lossless image with no header. */
    private WebpAlpha alphaOf(ByteBuffer chunk) throws IOException {
        Dimension size = frameSize();
        int filter = (chunk.get(0) >> 2) & 3;
        if ((chunk.get(0) & 3) == 0) {
            return new WebpAlpha(index -> chunk.get(1 + index), size.width, filter);
        }
        Raster image = decodeLossless(chunk.arrayOffset() + 1 - LOSSLESS_HEADER);
        return new WebpAlpha(index -> image.getDataBuffer().getElem(4 * index + 1), size.width, filter);
    }

    /** The whole frame, since any pixel can refer to any earlier one. */
    private Raster decodeLossless(int offset) throws IOException {
        Dimension size = frameSize();
        WritableRaster frame = raster(size.width, size.height, 4);
        new VP8LDecoder(new PaddedStream(file, offset), false)
                .readVP8Lossless(frame, true, new ImageReadParam(), size.width, size.height);
        return frame;
    }

    private ImageInputStream streamAt(int offset) throws IOException {
        var stream = new ByteArrayImageInputStream(file);
        stream.setByteOrder(ByteOrder.LITTLE_ENDIAN);
        stream.seek(offset);
        return stream;
    }

    private Dimension frameSize() {
        return isLossless
                ? new Dimension((pixelData.getInt(1) & SIDE_MASK) + 1, ((pixelData.getInt(1) >> 14) & SIDE_MASK) + 1)
                : new Dimension(pixelData.getChar(6) & SIDE_MASK, pixelData.getChar(8) & SIDE_MASK);
    }

    private Optional<ByteBuffer> animationFrame() {
        return Optional.ofNullable(chunks.get("ANMF")).filter(frame -> announces(ANIMATED));
    }

    private boolean announces(int features) {
        ByteBuffer header = chunks.get("VP8X");
        return header != null && (header.get(0) & features) != 0;
    }

    /** The first of each name, up to the first image. A chunk is its name, its length and its data, padded to even. */
    private static Map<String, ByteBuffer> chunksOf(ByteBuffer container, int start) {
        Map<String, ByteBuffer> found = new HashMap<>();
        long at = start;
        while (at + 8 <= container.limit() && !found.containsKey("VP8 ") && !found.containsKey("VP8L")) {
            String name = Bytes.name(container, (int) at);
            long length = Integer.toUnsignedLong(container.getInt((int) at + 4));
            if (NEEDED.contains(name)) {
                found.putIfAbsent(name, Bytes.upTo(container, (int) at + 8, length));
            }
            at += 8 + length + length % 2;
        }
        return found;
    }

    private static WritableRaster raster(int width, int height, int bands) {
        return Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, height, bands, null);
    }

    private static int threeBytes(ByteBuffer bytes, int index) {
        return bytes.getChar(index) | (Bytes.unsigned(bytes, index + 2) << 16);
    }
}

package io.pinback.annotation.content.imaging.codec;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import io.pinback.annotation.content.imaging.colour.ColourProfile;
import io.pinback.annotation.content.imaging.colour.IccProfile.Channels;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;

/** A PNG file. Its decoder goes through every row whatever is asked for, and so finds any damage. */
public final class PngImage implements EncodedImage {
    private static final int HEADER_LENGTH = 13;
    private static final int PALETTE = 3;
    private static final int COLOUR_BIT = 2;

    private final PngChunks chunks;
    private final ByteBuffer header;

    public PngImage(byte[] file) throws EOFException {
        chunks = new PngChunks(file);
        header = chunks.find("IHDR")
                .filter(data -> data.limit() >= HEADER_LENGTH)
                .orElseThrow(EOFException::new);
    }

    @Override
    public Dimension canvas() {
        return new Dimension(header.getInt(0), header.getInt(4));
    }

    @Override
    public Rectangle frame() {
        return new Rectangle(canvas());
    }

    @Override
    public Optional<byte[]> exif() {
        return chunks.find("eXIf").map(data -> Bytes.copyFrom(data, 0));
    }

    @Override
    public ColourProfile profile() {
        return supportedProfile().orElse(ColourProfile.SRGB);
    }

    @Override
    public Optional<String> unsupportedKind() {
        if (chunks.find("acTL").isPresent() && chunks.find("fcTL").isEmpty()) {
            return Optional.of("an animated PNG whose still image is not its first frame");
        }
        return supportedProfile().isPresent()
                ? Optional.empty()
                : Optional.of("a PNG in HDR, or in another colour space that is not supported");
    }

    @Override
    public void requireWhole() throws EOFException {
        if (!chunks.ended()) {
            try {
                decode(Sampling.lastRowOf(frame()), (y, pixels) -> {});
            } catch (IOException cutShort) {
                throw new EOFException(cutShort.getMessage());
            }
        }
    }

    @Override
    public void decode(Sampling sampling, RowConsumer rows) throws IOException {
        byte[] still = chunks.still(header, colourType() == PALETTE ? List.of("PLTE", "tRNS") : List.of());
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try {
            reader.setInput(new ByteArrayImageInputStream(still), false, true);
            BufferedImage image = reader.read(0, sampling.applyTo(reader.getDefaultReadParam()));
            if (colourType() == PALETTE) {
                Pixels.read(image, rows);
            } else {
                Pixels.read(image.getRaster(), toArgb(image.getRaster().getNumBands()), rows);
            }
        } finally {
            reader.dispose();
        }
    }

    /** Not through Java's colour model, which takes grey for linear light and washes it out. */
    private ToIntFunction<int[]> toArgb(int bands) {
        int max = (1 << header.get(8)) - 1;
        int[] levels = IntStream.rangeClosed(0, max)
                .map(sample -> (sample * 255 + max / 2) / max)
                .toArray();
        int[] clearColour = chunks.find("tRNS")
                .filter(colour -> colour.limit() <= 6)
                .map(colour -> colour.asCharBuffer()
                        .chars()
                        .map(sample -> sample & max)
                        .toArray())
                .orElseGet(() -> new int[0]);
        int channelStep = bands < 3 ? 0 : 1;
        return samples -> {
            int alpha = bands % 2 == 0 ? levels[samples[bands - 1]] : Pixels.OPAQUE;
            return Pixels.argb(
                    Arrays.equals(samples, clearColour) ? 0 : alpha,
                    levels[samples[0]],
                    levels[samples[channelStep]],
                    levels[samples[2 * channelStep]]);
        };
    }

    private Optional<ColourProfile> supportedProfile() {
        return PngColours.of(chunks, (colourType() & COLOUR_BIT) == 0 ? Channels.GREY : Channels.RGB);
    }

    private int colourType() {
        return header.get(9);
    }
}

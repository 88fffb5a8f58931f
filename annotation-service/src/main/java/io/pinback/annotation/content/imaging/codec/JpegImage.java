package io.pinback.annotation.content.imaging.codec;

import io.pinback.annotation.content.imaging.colour.ColourProfile;
import io.pinback.annotation.content.imaging.colour.IccProfile.Channels;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.event.IIOReadWarningListener;
import javax.imageio.plugins.jpeg.JPEGHuffmanTable;
import javax.imageio.plugins.jpeg.JPEGImageReadParam;
import javax.imageio.plugins.jpeg.JPEGQTable;

/** A JPEG file: grey, colour or CMYK, baseline or progressive. */
public final class JpegImage implements EncodedImage {
    /** The decoder paints missing rows grey, and tells of them in no other way than these warnings of libjpeg's. */
    private static final Pattern MISSING_ROWS = Pattern.compile("(?i)premature end|found marker 0xd9 instead of RST");

    private final JpegSegments segments;

    public JpegImage(byte[] file) throws EOFException {
        segments = new JpegSegments(file);
    }

    @Override
    public Dimension canvas() {
        return segments.size();
    }

    @Override
    public Rectangle frame() {
        return new Rectangle(canvas());
    }

    @Override
    public Optional<byte[]> exif() {
        return segments.metadata().exif();
    }

    @Override
    public ColourProfile profile() {
        return segments.metadata()
                .profile()
                .map(profile -> profile.appliedTo(channels()))
                .orElse(ColourProfile.SRGB);
    }

    @Override
    public Optional<String> unsupportedKind() {
        return segments.isLossless() ? Optional.of("a lossless JPEG, which browsers cannot show") : Optional.empty();
    }

    @Override
    public void requireWhole() throws IOException {
        if (!segments.ended()) {
            throw new EOFException();
        }
        List<String> warnings = new ArrayList<>();
        decode(Sampling.lastRowOf(frame()), (y, pixels) -> {}, (reader, warning) -> warnings.add(warning));
        if (warnings.stream().anyMatch(MISSING_ROWS.asPredicate())) {
            throw new EOFException();
        }
    }

    @Override
    public void decode(Sampling sampling, RowConsumer rows) throws IOException {
        decode(sampling, rows, (reader, warning) -> {});
    }

    private void decode(Sampling sampling, RowConsumer rows, IIOReadWarningListener listener) throws IOException {
        if (segments.isLossless()) {
            LosslessJpeg.decode(segments.stream(), sampling, rows);
            return;
        }
        ImageReader reader = reader();
        try {
            reader.addIIOReadWarningListener(listener);
            reader.setInput(segments.stream(), false, true);
            Pixels.read(reader.readRaster(0, sampling.applyTo(withStandardTables())), toArgb(), rows);
        } finally {
            reader.dispose();
        }
    }

    private ToIntFunction<int[]> toArgb() {
        boolean isLumaAndChroma = segments.metadata().isLumaAndChroma(segments.components());
        ToIntFunction<int[]> colour = isLumaAndChroma
                ? JpegImage::fromLumaAndChroma
                : samples -> Pixels.argb(Pixels.OPAQUE, samples[0], samples[1], samples[2]);
        // Inks are stored inverted, as Photoshop began to, and YCCK inverts all but the black once more.
        int inversion = isLumaAndChroma ? 0xFFFFFF : 0;
        return switch (channels()) {
            case GREY -> samples -> Pixels.argb(Pixels.OPAQUE, samples[0], samples[0], samples[0]);
            case RGB -> colour;
            case CMYK -> samples -> darkened(colour.applyAsInt(samples) ^ inversion, samples[3]);
        };
    }

    private Channels channels() {
        return switch (segments.components().length()) {
            case 1, 2 -> Channels.GREY;
            case 3 -> Channels.RGB;
            default -> Channels.CMYK;
        };
    }

    private static int fromLumaAndChroma(int[] samples) {
        float luma = samples[0];
        int blue = samples[1] - 128;
        int red = samples[2] - 128;
        return Pixels.argb(
                Pixels.OPAQUE,
                Pixels.clamp(Math.round(luma + 1.402f * red)),
                Pixels.clamp(Math.round(luma - 0.344136f * blue - 0.714136f * red)),
                Pixels.clamp(Math.round(luma + 1.772f * blue)));
    }

    private static int darkened(int colour, int brightness) {
        return Pixels.argb(
                Pixels.OPAQUE,
                ((colour >> 16) & 0xFF) * brightness / 255,
                ((colour >> 8) & 0xFF) * brightness / 255,
                (colour & 0xFF) * brightness / 255);
    }

    /** The JDK's reader, since the plug-in's reader corrupts the 16-bit tables of low-quality files. */
    private static ImageReader reader() {
        Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName("jpeg");
        ImageReader reader = readers.next();
        while (!reader.getClass().getModule().equals(ImageIO.class.getModule())) {
            reader = readers.next();
        }
        return reader;
    }

    /** A frame from a webcam leaves out the standard's Huffman tables. A file's own tables come first. */
    private static ImageReadParam withStandardTables() {
        var parameters = new JPEGImageReadParam();
        parameters.setDecodeTables(
                new JPEGQTable[] {JPEGQTable.K1Luminance, JPEGQTable.K2Chrominance},
                new JPEGHuffmanTable[] {JPEGHuffmanTable.StdDCLuminance, JPEGHuffmanTable.StdDCChrominance},
                new JPEGHuffmanTable[] {JPEGHuffmanTable.StdACLuminance, JPEGHuffmanTable.StdACChrominance});
        return parameters;
    }
}

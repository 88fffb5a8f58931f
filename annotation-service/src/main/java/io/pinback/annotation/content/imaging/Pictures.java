package io.pinback.annotation.content.imaging;

import io.pinback.annotation.platform.concurrent.ConcurrencyLimit;
import io.pinback.annotation.platform.error.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.BiFunction;

/** Checks and crops images, a few at a time, so that memory stays bounded however many requests arrive. */
@ApplicationScoped
public class Pictures {
    public static final int MAX_BYTES = 20 * 1024 * 1024;

    private static final int MAX_SIDE = 32_768;
    private static final long MAX_PIXELS = 50_000_000;
    private static final int DECODERS = 2;
    private static final String BUSY = "Too many images are being decoded. Retry shortly.";

    @FunctionalInterface
    private interface Decoding<T> {
        T from(Format format, byte[] file) throws IOException;
    }

    private final ConcurrencyLimit decoders = new ConcurrencyLimit(DECODERS, BUSY);

    private final ConcurrencyLimit thumbnailDecoder = new ConcurrencyLimit(1, BUSY);

    /** A grid needs all of an image, and lossless WebP cannot be decoded in part. Either takes up to 200 MB. */
    private final ConcurrencyLimit wholeImageDecoder = new ConcurrencyLimit(1, BUSY);

    public static void requireSize(long bytes) {
        if (bytes > MAX_BYTES) {
            throw Refusal.tooLarge("image is larger than the limit of 20 MB.");
        }
    }

    /** Refuses all but a whole image within the limits. Its dimensions are checked before any pixel is decoded. */
    public Picture inspect(ImageFile source) {
        return decode(source, (format, file) -> {
            requireSize(file.length);
            try {
                var decoder = new Decoder(format, file);
                Dimension size = requireDimensions(decoder.size());
                decoder.unsupportedKind().ifPresent(kind -> {
                    throw Refusal.invalid("image is %s. Save it as an ordinary PNG or JPEG in sRGB.".formatted(kind));
                });
                decoder.requireWhole();
                return new Picture(format, size, file, Canvas.png(decoder.read(Framing.preview(size))));
            } catch (Refusal refusal) {
                throw refusal;
            } catch (EOFException cutShort) {
                throw Refusal.invalid(
                        "image is a truncated %s file. Save it again and send all of it.".formatted(format));
            } catch (IOException | RuntimeException damage) {
                // Decoders meet damage with every kind of exception.
                throw Refusal.invalid("image is a damaged or unsupported %s file. Save it again.".formatted(format));
            }
        });
    }

    /** A PNG of the spot, outlined, with its surroundings. */
    public byte[] crop(ImageFile source, Spot spot) {
        return png(outlined(decoders, source, spot, Framing::crop));
    }

    /** The same, small and of a fixed size. */
    public byte[] thumbnail(ImageFile source, Spot spot) {
        return png(outlined(thumbnailDecoder, source, spot, Framing::thumbnail));
    }

    /** A small PNG of the page, with the spot outlined. */
    public byte[] overview(ImageFile source, Spot spot) {
        return png(outlined(decoders, source, spot, Framing::overview));
    }

    /** Two labelled thumbnails in one PNG. */
    public byte[] beforeAndAfter(ImageFile before, Spot was, ImageFile after, Spot is) {
        return png(Canvas.beforeAndAfter(
                outlined(thumbnailDecoder, before, was, Framing::thumbnail),
                outlined(thumbnailDecoder, after, is, Framing::thumbnail)));
    }

    /** One picture, of the size that {@link #beforeAndAfter} has. */
    public byte[] wideThumbnail(ImageFile source, Spot spot) {
        return png(outlined(thumbnailDecoder, source, spot, Framing::wideThumbnail));
    }

    /** A PNG of the whole image, no larger than a crop. */
    public byte[] reduced(ImageFile source) {
        return decode(source, (format, file) -> {
            var decoder = new Decoder(format, file);
            return Canvas.png(decoder.read(Framing.whole(decoder.size())));
        });
    }

    /** A picture and its artwork, as PNGs. */
    @SuppressWarnings("ArrayRecordComponent") // It is only ever passed on.
    public record Layers(byte[] picture, byte[] artwork) {}

    /**
     * Covers a box of the artwork with an image, cut to fit. Where the picture differs from the artwork it has text,
     * which stays on top.
     */
    public Layers cover(ImageFile picture, ImageFile artwork, Rectangle box, ImageFile image) {
        BufferedImage patch = decode(image, (format, file) -> {
            var decoder = new Decoder(format, file);
            return decoder.read(Framing.covering(decoder.size(), box.getSize()));
        });
        BufferedImage front = whole(picture);
        BufferedImage back = whole(artwork);
        Canvas.paintBehind(front, back, box, patch);
        return new Layers(png(front), png(back));
    }

    /** The whole image, with that step between the pixels that are kept. The step must leave at most 24 megapixels. */
    public PixelGrid grid(ImageFile source, int step) {
        return decoders.take(() -> {
            byte[] file = source.load();
            Format format = Format.of(file);
            return wholeImageDecoder.take(() -> new Decoder(format, file).grid(step, format != Format.PNG));
        });
    }

    private static byte[] png(BufferedImage picture) {
        try {
            return Canvas.png(picture);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private BufferedImage outlined(
            ConcurrencyLimit limit, ImageFile source, Spot spot, BiFunction<Spot, Dimension, Framing> frame) {
        return decode(limit, source, (format, file) -> {
            var decoder = new Decoder(format, file);
            Framing framing = frame.apply(spot, decoder.size());
            BufferedImage picture = decoder.read(framing);
            Canvas.outline(picture, framing.place(spot.in(decoder.size())));
            return picture;
        });
    }

    private <T> T decode(ImageFile source, Decoding<T> decoding) {
        return decode(decoders, source, decoding);
    }

    private <T> T decode(ConcurrencyLimit limit, ImageFile source, Decoding<T> decoding) {
        return limit.take(() -> {
            byte[] file = source.load();
            Format format = Format.of(file);
            return format == Format.WEBP
                    ? wholeImageDecoder.take(() -> decoding.from(format, file))
                    : decoding.from(format, file);
        });
    }

    private static Dimension requireDimensions(Dimension size) {
        if (Math.max(size.width, size.height) > MAX_SIDE || (long) size.width * size.height > MAX_PIXELS) {
            throw Refusal.tooLarge("image is %d x %d px. The limits are 32,768 px a side and 50 megapixels."
                    .formatted(size.width, size.height));
        }
        return size;
    }

    private BufferedImage whole(ImageFile source) {
        return decode(source, (format, file) -> {
            var decoder = new Decoder(format, file);
            return decoder.read(new Framing(new Rectangle(decoder.size()), decoder.size()));
        });
    }
}

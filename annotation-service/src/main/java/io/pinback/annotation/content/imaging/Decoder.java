package io.pinback.annotation.content.imaging;

import io.pinback.annotation.content.imaging.codec.EncodedImage;
import io.pinback.annotation.content.imaging.codec.JpegImage;
import io.pinback.annotation.content.imaging.codec.PngImage;
import io.pinback.annotation.content.imaging.codec.Sampling;
import io.pinback.annotation.content.imaging.codec.WebpImage;
import io.pinback.annotation.content.imaging.colour.ColourProfile;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.imageio.IIOException;

/** One open image file. It decodes only the area that is asked for, and skips pixels where that area is large. */
final class Decoder {
    /** Twice the largest crop: enough to scale down smoothly, and 37 MB at the deepest pixel format. */
    private static final int MAX_DECODED_SIDE = 2_144;

    private final EncodedImage image;
    private final Orientation orientation;

    Decoder(Format format, byte[] file) throws IOException {
        image = switch (format) {
            case PNG -> new PngImage(file);
            case JPEG -> new JpegImage(file);
            case WEBP -> new WebpImage(file);
        };
        orientation = image.exif().map(Orientation::of).orElse(Orientation.UPRIGHT);
    }

    /** The size as a browser shows it, from the header alone. */
    Dimension size() {
        return orientation.displayed(image.canvas().width, image.canvas().height);
    }

    Optional<String> unsupportedKind() {
        return image.unsupportedKind();
    }

    /** Throws an {@link java.io.EOFException} if rows are missing. Call it once the size is known to be in bounds. */
    void requireWhole() throws IOException {
        if (!new Rectangle(image.canvas()).contains(image.frame())) {
            throw new IIOException("The first frame is empty, or lies outside the canvas.");
        }
        image.requireWhole();
    }

    /** The framed area: upright, opaque and in sRGB. */
    BufferedImage read(Framing framing) throws IOException {
        var sampling = Sampling.of(orientation.toStored(framing.area(), size()), MAX_DECODED_SIDE);
        return Canvas.scaled(Canvas.upright(sampled(sampling), orientation), framing.size());
    }

    /** All of the image, from one pass through the file. A step of 2 takes every second pixel of every second row. */
    PixelGrid grid(int step, boolean mayBeLossy) throws IOException {
        var sampling = new Sampling(new Rectangle(image.canvas()), step, step);
        var grid = new PixelGrid(orientation.displayed(sampling.columns(), sampling.rows()), step, mayBeLossy);
        AffineTransform toDisplay = orientation.toDisplay(sampling.columns(), sampling.rows());
        decode(sampling, (start, pixels) -> grid.draw(start, pixels, toDisplay));
        return grid;
    }

    private BufferedImage sampled(Sampling sampling) throws IOException {
        var canvas = new BufferedImage(sampling.columns(), sampling.rows(), BufferedImage.TYPE_INT_ARGB);
        decode(
                sampling,
                (start, pixels) -> canvas.getRaster().setDataElements(start.x, start.y, pixels.length, 1, pixels));
        return canvas;
    }

    /** Hands over each sampled row of the frame in sRGB, with the place among the samples at which it starts. */
    private void decode(Sampling sampling, BiConsumer<Point, int[]> rows) throws IOException {
        Optional<Sampling> inFrame = sampling.within(image.frame());
        if (inFrame.isPresent()) {
            ColourProfile profile = image.profile();
            Point corner = sampling.skippedBefore(image.frame());
            image.decode(inFrame.get(), (y, pixels) -> {
                profile.toSrgb(pixels);
                rows.accept(new Point(corner.x, corner.y + y), pixels);
            });
        }
    }
}

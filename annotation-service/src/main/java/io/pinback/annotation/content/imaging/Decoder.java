package io.pinback.annotation.content.imaging;

import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;

/** One open image file. It decodes only the area that is asked for, and skips pixels where that area is large. */
final class Decoder implements AutoCloseable {
    /** Twice the largest crop: enough to scale down smoothly, and 37 MB at the deepest pixel format. */
    private static final int MAX_DECODED_SIDE = 2_144;

    /** Named here, since ImageIO finds plug-ins through whichever class loader first happens to use it. */
    private static final ImageReaderSpi JPEG = registered(new JPEGImageReaderSpi());

    private static final ImageReaderSpi WEBP = new WebPImageReaderSpi();

    private final ImageReader reader;
    private final Orientation orientation;

    Decoder(Format format, byte[] file) throws IOException {
        reader = switch (format) {
            case PNG -> ImageIO.getImageReadersByFormatName("png").next();
            case JPEG -> JPEG.createReaderInstance();
            case WEBP -> WEBP.createReaderInstance();
        };
        reader.setInput(new ByteArrayImageInputStream(file), false, true);
        orientation = Orientation.of(format, file);
    }

    /** The size as a browser shows it, from the header alone. */
    Dimension size() throws IOException {
        return orientation.displayed(reader.getWidth(0), reader.getHeight(0));
    }

    /** Decodes as far as the last row while keeping next to nothing, to find damage anywhere in the file. */
    void readToEnd() throws IOException {
        ImageReadParam lastPixel = reader.getDefaultReadParam();
        lastPixel.setSourceRegion(new Rectangle(0, reader.getHeight(0) - 1, 1, 1));
        reader.read(0, lastPixel);
    }

    /** The framed area, upright and opaque. */
    BufferedImage read(Framing framing) throws IOException {
        Rectangle stored = orientation.toStored(framing.area(), size());
        ImageReadParam part = reader.getDefaultReadParam();
        part.setSourceRegion(stored);
        part.setSourceSubsampling(step(stored.width), step(stored.height), 0, 0);
        return Canvas.scaled(Canvas.upright(reader.read(0, part), orientation), framing.size());
    }

    @Override
    public void close() {
        reader.dispose();
    }

    private static int step(int pixels) {
        return (pixels + MAX_DECODED_SIDE - 1) / MAX_DECODED_SIDE;
    }

    /** The JPEG plug-in finds the JDK's decoder, which it wraps, when it is registered. */
    private static ImageReaderSpi registered(ImageReaderSpi plugin) {
        IIORegistry.getDefaultInstance().registerServiceProvider(plugin, ImageReaderSpi.class);
        return plugin;
    }
}

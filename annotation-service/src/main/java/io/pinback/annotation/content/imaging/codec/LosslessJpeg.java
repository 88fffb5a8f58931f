package io.pinback.annotation.content.imaging.codec;

import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageReader;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;

/** The lossless kind of JPEG, which the JDK cannot decode. A new one is refused, and this crops those that are stored. */
final class LosslessJpeg {
    private LosslessJpeg() {}

    static void decode(ImageInputStream stream, Sampling sampling, RowConsumer rows) throws IOException {
        // The plug-in finds the JDK's reader, which it wraps, when it is told that it has been registered.
        var plugin = new JPEGImageReaderSpi();
        plugin.onRegistration(IIORegistry.getDefaultInstance(), ImageReaderSpi.class);
        ImageReader reader = plugin.createReaderInstance();
        try {
            reader.setInput(stream, false, true);
            sample(reader.read(0), sampling, rows);
        } finally {
            reader.dispose();
        }
    }

    private static void sample(BufferedImage image, Sampling sampling, RowConsumer rows) {
        Raster raster = image.getRaster();
        int max = (1 << image.getColorModel().getComponentSize(0)) - 1;
        int[] pixels = new int[sampling.columns()];
        for (int row = 0; row < sampling.rows(); row++) {
            int y = sampling.area().y + row * sampling.stepY();
            Arrays.setAll(pixels, column -> {
                int x = sampling.area().x + column * sampling.stepX();
                int grey = raster.getSample(x, y, 0) * 255 / max;
                return raster.getNumBands() == 1 ? Pixels.argb(Pixels.OPAQUE, grey, grey, grey) : image.getRGB(x, y);
            });
            rows.accept(row, pixels);
        }
    }
}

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

/** The lossless kind of JPEG, from scanners and medical devices, which the JDK cannot decode. */
final class LosslessJpeg {
    private LosslessJpeg() {}

    static int[] decode(ImageInputStream stream, Sampling sampling) throws IOException {
        // The plug-in finds the JDK's reader, which it wraps, when it is told that it has been registered.
        var plugin = new JPEGImageReaderSpi();
        plugin.onRegistration(IIORegistry.getDefaultInstance(), ImageReaderSpi.class);
        ImageReader reader = plugin.createReaderInstance();
        try {
            reader.setInput(stream, false, true);
            return sampled(reader.read(0), sampling);
        } finally {
            reader.dispose();
        }
    }

    private static int[] sampled(BufferedImage image, Sampling sampling) {
        Raster raster = image.getRaster();
        int max = (1 << image.getColorModel().getComponentSize(0)) - 1;
        int[] pixels = new int[sampling.columns() * sampling.rows()];
        Arrays.setAll(pixels, index -> {
            int x = sampling.area().x + index % sampling.columns() * sampling.stepX();
            int y = sampling.area().y + index / sampling.columns() * sampling.stepY();
            int grey = raster.getSample(x, y, 0) * 255 / max;
            return raster.getNumBands() == 1 ? Pixels.argb(Pixels.OPAQUE, grey, grey, grey) : image.getRGB(x, y);
        });
        return pixels;
    }
}

package io.pinback.annotation.content.imaging.codec;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.util.function.ToIntFunction;

/** Packs a decoder's samples into ARGB pixels. */
final class Pixels {
    static final int OPAQUE = 255;

    private Pixels() {}

    /** The function is given the samples of one pixel at a time. */
    static void read(Raster raster, ToIntFunction<int[]> toArgb, RowConsumer rows) {
        read(raster, new Sampling(raster.getBounds(), 1, 1), toArgb, rows);
    }

    /** The same, for some of the raster's pixels. */
    static void read(Raster raster, Sampling sampling, ToIntFunction<int[]> toArgb, RowConsumer rows) {
        Rectangle area = sampling.area();
        int[] pixels = new int[sampling.columns()];
        int[] samples = new int[raster.getNumBands()];
        int[] row = new int[area.width * samples.length];
        for (int y = 0; y < sampling.rows(); y++) {
            raster.getPixels(area.x, area.y + y * sampling.stepY(), area.width, 1, row);
            for (int x = 0; x < pixels.length; x++) {
                System.arraycopy(row, x * sampling.stepX() * samples.length, samples, 0, samples.length);
                pixels[x] = toArgb.applyAsInt(samples);
            }
            rows.accept(y, pixels);
        }
    }

    static void read(BufferedImage image, RowConsumer rows) {
        int[] pixels = new int[image.getWidth()];
        for (int y = 0; y < image.getHeight(); y++) {
            rows.accept(y, image.getRGB(0, y, pixels.length, 1, pixels, 0, pixels.length));
        }
    }

    static int argb(int alpha, int red, int green, int blue) {
        return (alpha << 24) | (red << 16) | (green << 8) | blue;
    }

    static int clamp(int sample) {
        return Math.max(0, Math.min(255, sample));
    }
}

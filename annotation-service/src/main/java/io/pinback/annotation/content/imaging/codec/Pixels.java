package io.pinback.annotation.content.imaging.codec;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.util.function.ToIntFunction;

/** Packs a decoder's samples into ARGB pixels. */
final class Pixels {
    static final int OPAQUE = 255;

    private Pixels() {}

    /** The function is given the samples of one pixel at a time. */
    static int[] of(Raster raster, ToIntFunction<int[]> toArgb) {
        int width = raster.getWidth();
        int[] pixels = new int[width * raster.getHeight()];
        int[] samples = new int[raster.getNumBands()];
        int[] row = new int[width * samples.length];
        for (int y = 0; y < raster.getHeight(); y++) {
            raster.getPixels(0, y, width, 1, row);
            for (int x = 0; x < width; x++) {
                System.arraycopy(row, x * samples.length, samples, 0, samples.length);
                pixels[y * width + x] = toArgb.applyAsInt(samples);
            }
        }
        return pixels;
    }

    static int[] of(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    static int argb(int alpha, int red, int green, int blue) {
        return (alpha << 24) | (red << 16) | (green << 8) | blue;
    }

    static int clamp(int sample) {
        return Math.max(0, Math.min(255, sample));
    }
}

package io.pinback.annotation.content.imaging.codec;

import java.awt.Rectangle;
import java.util.function.IntUnaryOperator;

/**
 * The transparency of a lossy WebP. Each value is stored as its difference from what its neighbours predict.
 *
 * @param differences by the index of the pixel in the frame
 * @param filter which neighbours: none, the left, the upper, or both with the one between them
 */
record WebpAlpha(IntUnaryOperator differences, int width, int filter) {
    private static final int NONE = 0;
    private static final int HORIZONTAL = 1;
    private static final int VERTICAL = 2;

    /** Gives the sampled rows their alpha, and passes them on. */
    RowConsumer addedBefore(RowConsumer next, Sampling sampling) {
        Rectangle area = sampling.area();
        int[] row = new int[width];
        return (sampledY, pixels) -> {
            int wanted = area.y + sampledY * sampling.stepY();
            for (int y = sampledY == 0 ? 0 : wanted - sampling.stepY() + 1; y <= wanted; y++) {
                advance(row, y);
            }
            for (int x = 0; x < pixels.length; x++) {
                pixels[x] = (row[area.x + x * sampling.stepX()] << 24) | (pixels[x] & 0xFFFFFF);
            }
            next.accept(sampledY, pixels);
        };
    }

    /** Turns the row above into this one. */
    private void advance(int[] row, int y) {
        int left = row[0];
        int aboveLeft = row[0];
        for (int x = 0; x < width; x++) {
            int above = row[x];
            int predicted = switch (y == 0 && filter != NONE ? HORIZONTAL : filter) {
                case NONE -> 0;
                case HORIZONTAL -> left;
                case VERTICAL -> above;
                default -> Pixels.clamp(left + above - aboveLeft);
            };
            row[x] = (predicted + differences.applyAsInt(y * width + x)) & 0xFF;
            left = row[x];
            aboveLeft = above;
        }
    }
}

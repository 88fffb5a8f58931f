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

    /** Gives the sampled pixels their alpha. */
    void applyTo(int[] pixels, Sampling sampling) {
        Rectangle area = sampling.area();
        int[] row = new int[width];
        int next = 0;
        for (int y = 0; y < area.y + area.height; y++) {
            advance(row, y);
            if (y >= area.y && (y - area.y) % sampling.stepY() == 0) {
                for (int x = area.x; x < area.x + area.width; x += sampling.stepX()) {
                    pixels[next] = (row[x] << 24) | (pixels[next] & 0xFFFFFF);
                    next++;
                }
            }
        }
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

package io.pinback.annotation.content.imaging;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.Arrays;

/** A whole image in memory, at two bytes a pixel, for comparing with another. */
public final class PixelGrid {
    /** The difference in one colour channel, of 255, that counts as a change. Lossy images need a larger one. */
    private static final int TOLERANCE = 12;

    private static final int LOSSY_TOLERANCE = 56;

    private static final short WHITE = (short) 0xFFFF;

    private final int width;
    private final int height;
    private final int step;
    private final int tolerance;
    private final short[] colours;

    PixelGrid(Dimension size, int step, boolean mayBeLossy) {
        width = size.width;
        height = size.height;
        this.step = step;
        tolerance = mayBeLossy ? LOSSY_TOLERANCE : TOLERANCE;
        colours = new short[width * height];
        Arrays.fill(colours, WHITE);
    }

    public Dimension size() {
        return new Dimension(width, height);
    }

    /** How many of the image's pixels there are from one of the grid's to the next. */
    public int step() {
        return step;
    }

    /** The colour as five, six and five bits. It is only for {@link #differ}. */
    public short at(int x, int y) {
        return colours[y * width + x];
    }

    public int toleranceAgainst(PixelGrid other) {
        return Math.max(tolerance, other.tolerance);
    }

    public static boolean differ(short one, short other, int tolerance) {
        return one != other
                && (Math.abs(((one >> 8) & 0xF8) - ((other >> 8) & 0xF8)) > tolerance
                        || Math.abs(((one >> 3) & 0xFC) - ((other >> 3) & 0xFC)) > tolerance
                        || Math.abs(((one << 3) & 0xF8) - ((other << 3) & 0xF8)) > tolerance);
    }

    /** Sets a row of the file's ARGB pixels, turned for display, and on white where they are transparent. */
    void draw(Point start, int[] pixels, AffineTransform toDisplay) {
        Point2D first = toDisplay.transform(new Point2D.Double(start.x + 0.5, start.y + 0.5), null);
        int index = ((int) first.getY()) * width + (int) first.getX();
        int toNext = ((int) toDisplay.getShearY()) * width + (int) toDisplay.getScaleX();
        for (int pixel : pixels) {
            colours[index] = (short) (((onWhite(pixel, 16) << 8) & 0xF800)
                    | ((onWhite(pixel, 8) << 3) & 0x7E0)
                    | (onWhite(pixel, 0) >> 3));
            index += toNext;
        }
    }

    private static int onWhite(int argb, int channelShift) {
        return 255 - (255 - ((argb >> channelShift) & 0xFF)) * (argb >>> 24) / 255;
    }
}

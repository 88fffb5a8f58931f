package io.pinback.annotation.content.imaging.codec;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.Optional;
import javax.imageio.ImageReadParam;

/** Some of an image's pixels: those of an area, taken in steps from its top left corner. */
public record Sampling(Rectangle area, int stepX, int stepY) {
    /** How many pixels are taken from a row. */
    public int columns() {
        return steps(area.width, stepX);
    }

    public int rows() {
        return steps(area.height, stepY);
    }

    /** Takes the longest steps that are needed to keep within that many pixels a side. */
    public static Sampling of(Rectangle area, int maxSide) {
        return new Sampling(area, steps(area.width, maxSide), steps(area.height, maxSide));
    }

    /** How many columns and rows are taken before a frame begins. */
    public Point skippedBefore(Rectangle frame) {
        return new Point(steps(Math.max(0, frame.x - area.x), stepX), steps(Math.max(0, frame.y - area.y), stepY));
    }

    /** Those of the pixels that lie in a frame, counted from the frame's corner. */
    public Optional<Sampling> within(Rectangle frame) {
        Point skipped = skippedBefore(frame);
        var rest = new Rectangle(area);
        rest.translate(skipped.x * stepX, skipped.y * stepY);
        Rectangle shared = rest.intersection(area).intersection(frame);
        shared.translate(-frame.x, -frame.y);
        return shared.isEmpty() ? Optional.empty() : Optional.of(new Sampling(shared, stepX, stepY));
    }

    /** Only the last row. Decoding it checks the whole file, and needs almost no memory. */
    static Sampling lastRowOf(Rectangle frame) {
        return new Sampling(new Rectangle(0, frame.height - 1, 1, 1), 1, 1);
    }

    ImageReadParam applyTo(ImageReadParam parameters) {
        parameters.setSourceRegion(area);
        parameters.setSourceSubsampling(stepX, stepY, 0, 0);
        return parameters;
    }

    private static int steps(int length, int step) {
        return (length + step - 1) / step;
    }
}

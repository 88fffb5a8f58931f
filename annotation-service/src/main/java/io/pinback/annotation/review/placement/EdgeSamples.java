package io.pinback.annotation.review.placement;

import io.pinback.annotation.content.imaging.PixelGrid;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sample pixels from both sides of the edges in a part of an image. Edges identify that part, while its background does
 * not.
 */
final class EdgeSamples {
    private static final int MOST_EDGES = 600;
    private static final int FEWEST_EDGES = 24;

    /** Chance mismatches that a search forgives before it has seen enough to judge. */
    private static final int SLACK = 4;

    private static final int MOST_MATCHES = 2_000;

    private final int[] xs;
    private final int[] ys;
    private final short[] colours;
    private final Rectangle bounds;
    private final int tolerance;

    /** @param hole a part of the window to leave out, which may be empty */
    EdgeSamples(PixelGrid image, Rectangle window, Rectangle hole, int tolerance) {
        this.tolerance = tolerance;
        bounds = window.intersection(new Rectangle(image.size()));
        List<Point[]> edges = new ArrayList<>();
        for (int y = bounds.y; y < bounds.y + bounds.height - 1; y++) {
            for (int x = bounds.x; x < bounds.x + bounds.width - 1; x++) {
                boolean isAcross = PixelGrid.differ(image.at(x, y), image.at(x + 1, y), tolerance);
                if ((isAcross || PixelGrid.differ(image.at(x, y), image.at(x, y + 1), tolerance))
                        && !hole.contains(x, y)) {
                    edges.add(new Point[] {new Point(x, y), isAcross ? new Point(x + 1, y) : new Point(x, y + 1)});
                }
            }
        }
        // Spread over the window, so that the first few are a fair sample, and the same each time.
        Collections.shuffle(edges, new Random(0));
        List<Point> points =
                edges.stream().limit(MOST_EDGES).flatMap(Stream::of).toList();
        xs = points.stream().mapToInt(point -> point.x).toArray();
        ys = points.stream().mapToInt(point -> point.y).toArray();
        colours = new short[xs.length];
        for (int i = 0; i < xs.length; i++) {
            colours[i] = image.at(xs[i], ys[i]);
        }
    }

    int count() {
        return xs.length;
    }

    boolean areEnough() {
        return xs.length >= 2 * FEWEST_EDGES;
    }

    /** The share that differ, or fall outside the other image, when moved by that much. */
    double mismatch(PixelGrid other, Point shift) {
        var inside = new Rectangle(other.size());
        long differing = IntStream.range(0, xs.length)
                .filter(i -> !inside.contains(xs[i] + shift.x, ys[i] + shift.y) || differs(i, other, shift.x, shift.y))
                .count();
        return xs.length == 0 ? 0 : (double) differing / xs.length;
    }

    /** Every shift at which no more than that share differ. None if they are too many to choose among. */
    List<Point> search(PixelGrid other, double share) {
        Dimension size = other.size();
        List<Point> matches = new ArrayList<>();
        for (int down = -bounds.y; down <= size.height - bounds.y - bounds.height; down++) {
            for (int across = -bounds.x; across <= size.width - bounds.x - bounds.width; across++) {
                if (fits(other, across, down, share)) {
                    matches.add(new Point(across, down));
                }
            }
            if (matches.size() > MOST_MATCHES) {
                return List.of();
            }
        }
        return matches;
    }

    /** Stops early, since the first few samples rule out nearly every position. */
    private boolean fits(PixelGrid other, int across, int down, double share) {
        int differing = 0;
        for (int i = 0; i < xs.length; i++) {
            if (differs(i, other, across, down) && ++differing > SLACK + i * share) {
                return false;
            }
        }
        return true;
    }

    private boolean differs(int i, PixelGrid other, int across, int down) {
        return PixelGrid.differ(colours[i], other.at(xs[i] + across, ys[i] + down), tolerance);
    }
}

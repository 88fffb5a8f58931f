package io.pinback.annotation.review.placement;

import io.pinback.annotation.content.imaging.PixelGrid;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds a spot of one image in another by how it, or else what surrounds it, looks. */
final class PixelMatcher {
    /** How far around a spot to look, nearest first: at the thing itself, at its card, and along its row. */
    private static final List<Dimension> MARGINS =
            List.of(new Dimension(60, 20), new Dimension(180, 120), new Dimension(900, 30));

    private static final Dimension CORE = new Dimension(30, 12);
    private static final int LARGEST_CORE = 600;
    private static final double ALIKE = 0.08;
    private static final double SURROUNDINGS_ALIKE = 0.15;
    private static final double UNDISTURBED = 0.01;
    private static final int SAME_PLACE_PX = 4;
    private static final int NOISE_PIXELS = 3;

    record Found(Point shift, boolean isExact, boolean hasChanged) {}

    private record Scored(Point shift, double mismatch) {}

    private final PixelGrid from;
    private final PixelGrid to;
    private final int tolerance;

    PixelMatcher(PixelGrid from, PixelGrid to) {
        this.from = from;
        this.to = to;
        tolerance = from.toleranceAgainst(to);
    }

    /** The match must hold in both directions, or a look-alike would be taken for something that was removed. */
    Optional<Found> find(Rectangle spot) {
        var unmoved = new Point();
        boolean isUndisturbed = MARGINS.stream().noneMatch(margin -> looksDifferent(around(spot, margin), unmoved));
        if (isUndisturbed
                && (from.size().equals(to.size())
                        || probes(spot, MARGINS.get(0), new Rectangle()).areEnough())) {
            return Optional.of(new Found(unmoved, true, false));
        }
        return best(spot)
                .filter(shift -> new PixelMatcher(to, from)
                        .best(moved(spot, shift))
                        .filter(back -> back.distance(-shift.x, -shift.y) <= SAME_PLACE_PX)
                        .isPresent())
                .map(shift -> {
                    boolean hasChanged = looksDifferent(nearby(spot), shift);
                    return new Found(
                            shift,
                            !hasChanged && mismatch(probesAround(spot, new Rectangle()), shift) < UNDISTURBED,
                            hasChanged);
                });
    }

    /** What counts as the spot when no element says how far it reaches. */
    static Rectangle nearby(Rectangle spot) {
        return spot.isEmpty() ? around(spot, MARGINS.get(0)) : spot;
    }

    boolean looksDifferent(Rectangle area, Point shift) {
        Rectangle here = area.intersection(new Rectangle(from.size()));
        if (!here.isEmpty() && !new Rectangle(to.size()).contains(moved(here, shift))) {
            return true;
        }
        int differing = 0;
        for (int y = here.y; y < here.y + here.height && differing <= NOISE_PIXELS; y++) {
            for (int x = here.x; x < here.x + here.width; x++) {
                differing += PixelGrid.differ(from.at(x, y), to.at(x + shift.x, y + shift.y), tolerance) ? 1 : 0;
            }
        }
        return differing > NOISE_PIXELS;
    }

    private Optional<Point> best(Rectangle spot) {
        List<EdgeSamples> windows = probesAround(spot, new Rectangle());
        List<Point> itself = windows.isEmpty() ? List.of() : windows.get(0).search(to, ALIKE);
        if (!itself.isEmpty()) {
            // Look-alikes, such as the buttons of a list, can be told apart only if their surroundings are unchanged.
            return clearBest(itself, windows)
                    .filter(best -> itself.stream().allMatch(other -> other.distance(best) <= SAME_PLACE_PX)
                            || mismatch(windows, best) < UNDISTURBED);
        }
        // A fix changes the spot, and leaves what is around it.
        List<EdgeSamples> surroundings = probesAround(spot, around(spot, MARGINS.get(0)));
        return clearBest(
                        surroundings.stream()
                                .flatMap(probes -> probes.search(to, SURROUNDINGS_ALIKE).stream())
                                .distinct()
                                .toList(),
                        surroundings)
                .filter(shift -> !hasBecomeBlank(spot, shift));
    }

    /** Tells a removal from a fix, since both leave the surroundings unchanged. */
    private boolean hasBecomeBlank(Rectangle spot, Point shift) {
        Rectangle core = around(spot, CORE);
        return new EdgeSamples(to, moved(core, shift), new Rectangle(), tolerance).count()
                < new EdgeSamples(from, core, new Rectangle(), tolerance).count() / 4;
    }

    private Optional<Point> clearBest(List<Point> shifts, List<EdgeSamples> windows) {
        List<Scored> ranked = shifts.stream()
                .map(shift -> new Scored(shift, mismatch(windows, shift)))
                .sorted(Comparator.comparingDouble(Scored::mismatch))
                .toList();
        return ranked.stream()
                .findFirst()
                .filter(best -> ranked.stream()
                        .filter(other -> other.shift().distance(best.shift()) > SAME_PLACE_PX)
                        .allMatch(other -> other.mismatch() > 1.5 * best.mismatch() + 0.01))
                .map(Scored::shift);
    }

    private double mismatch(List<EdgeSamples> windows, Point shift) {
        return windows.stream()
                .mapToDouble(probes -> probes.mismatch(to, shift))
                .sum();
    }

    private List<EdgeSamples> probesAround(Rectangle spot, Rectangle hole) {
        return MARGINS.stream()
                .map(margin -> probes(spot, margin, hole))
                .filter(EdgeSamples::areEnough)
                .toList();
    }

    private EdgeSamples probes(Rectangle spot, Dimension margin, Rectangle hole) {
        return new EdgeSamples(from, around(spot, margin), hole, tolerance);
    }

    private static Rectangle around(Rectangle spot, Dimension margin) {
        var window =
                new Rectangle(spot.x, spot.y, Math.min(spot.width, LARGEST_CORE), Math.min(spot.height, LARGEST_CORE));
        window.grow(margin.width, margin.height);
        return window;
    }

    private static Rectangle moved(Rectangle area, Point shift) {
        return new Rectangle(area.x + shift.x, area.y + shift.y, area.width, area.height);
    }
}

package io.pinback.annotation.review.placement;

import io.pinback.annotation.content.element.MappedElement;
import io.pinback.annotation.content.element.PickedElements;
import io.pinback.annotation.content.imaging.PixelGrid;
import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.review.anchor.CurrentPlacement;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Objects;
import java.util.Optional;

/** An older version's image and the newest, ready to carry spots from one to the other. */
final class VersionPair {
    /** If an element larger than this has changed size, a pin's relative position in it is unreliable. */
    private static final double LARGE_ELEMENT = 400.0 * 400;

    /** One image. Its grid may be smaller than it is. */
    record Version(long screenshotId, Dimension size, PixelGrid grid, ElementIndex elements) {
        Rectangle inGrid(Rectangle2D pixels) {
            double scale = 1.0 / grid.step();
            return new Rectangle(
                    (int) Math.round(pixels.getX() * scale),
                    (int) Math.round(pixels.getY() * scale),
                    (int) Math.round(pixels.getWidth() * scale),
                    (int) Math.round(pixels.getHeight() * scale));
        }
    }

    private final Version older;
    private final Version newest;
    private final PixelMatcher pixels;

    VersionPair(Version older, Version newest) {
        this.older = older;
        this.newest = newest;
        pixels = new PixelMatcher(older.grid(), newest.grid());
    }

    /** Where both have a map, an element that is gone is lost, whatever else may look like it. */
    CurrentPlacement place(Spot spot, PickedElements picked) {
        if (picked.all().isEmpty() || newest.elements().elements().isEmpty()) {
            return byPixels(spot).orElseGet(this::lost);
        }
        MappedElement element = picked.all().get(0);
        return new ElementMatcher(older.elements(), newest.elements())
                .find(element)
                .map(found -> element.area() > LARGE_ELEMENT
                                && element.area() != found.element().area()
                        ? byPixels(spot).orElseGet(() -> byElement(spot, element, found))
                        : byElement(spot, element, found))
                .orElseGet(this::lost);
    }

    private CurrentPlacement byElement(Spot spot, MappedElement element, ElementMatcher.Found found) {
        Rectangle2D was = element.bounds();
        Rectangle2D is = found.element().bounds();
        Rectangle2D pinned = spot.in(older.size());
        var move = AffineTransform.getTranslateInstance(is.getX(), is.getY());
        move.scale(is.getWidth() / was.getWidth(), is.getHeight() / was.getHeight());
        move.translate(-was.getX(), -was.getY());
        Rectangle2D place = move.createTransformedShape(pinned).getBounds2D();
        if (!new Rectangle2D.Double(-1, -1, newest.size().width + 2, newest.size().height + 2)
                .contains(place.getCenterX(), place.getCenterY())) {
            return lost();
        }
        Rectangle before = older.inGrid(was);
        Rectangle after = newest.inGrid(is);
        Rectangle compared =
                spot.hasArea() || element.area() > LARGE_ELEMENT ? PixelMatcher.nearby(older.inGrid(pinned)) : before;
        boolean changed = !Objects.equals(element.text(), found.element().text())
                || !before.getSize().equals(after.getSize())
                || pixels.looksDifferent(compared, new Point(after.x - before.x, after.y - before.y));
        return new CurrentPlacement(
                newest.screenshotId(),
                Spot.at(place, newest.size()),
                found.isExact() ? CurrentPlacement.Match.EXACT : CurrentPlacement.Match.LIKELY,
                changed);
    }

    private Optional<CurrentPlacement> byPixels(Spot spot) {
        Rectangle2D pinned = spot.in(older.grid().size());
        return pixels.find(older.inGrid(spot.in(older.size()))).map(found -> {
            var place = new Rectangle2D.Double(
                    pinned.getX() + found.shift().x,
                    pinned.getY() + found.shift().y,
                    pinned.getWidth(),
                    pinned.getHeight());
            return new CurrentPlacement(
                    newest.screenshotId(),
                    Spot.at(place, newest.grid().size()),
                    found.isExact() ? CurrentPlacement.Match.EXACT : CurrentPlacement.Match.LIKELY,
                    found.hasChanged());
        });
    }

    private CurrentPlacement lost() {
        return new CurrentPlacement(newest.screenshotId(), null, CurrentPlacement.Match.LOST, true);
    }
}

package io.pinback.annotation.content.imaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class FramingTest {
    @Property(seed = "20261220")
    void aCropLiesInTheImageHoldsItsSpotAndKeepsToItsSize(
            @ForAll("images") Dimension image, @ForAll("spots") Spot spot) {
        Framing crop = Framing.crop(spot, image);

        assertThat(new Rectangle(image).contains(crop.area())).isTrue();
        assertThat(List.of(crop.size().width, crop.size().height)).allMatch(side -> side >= 1 && side <= 1072);
        Rectangle2D placed = crop.place(spot.in(image));
        assertThat(List.of(placed.getMinX(), placed.getMaxX()))
                .allMatch(x -> x > -0.01 && x < crop.size().width + 0.01);
        assertThat(List.of(placed.getMinY(), placed.getMaxY()))
                .allMatch(y -> y > -0.01 && y < crop.size().height + 0.01);
    }

    @Property(seed = "20261220")
    void thumbnailsAndPreviewsLieInTheImage(@ForAll("images") Dimension image, @ForAll("spots") Spot spot) {
        assertThat(List.of(Framing.thumbnail(spot, image), Framing.preview(image)))
                .allMatch(framing -> new Rectangle(image).contains(framing.area()));
    }

    @Property(seed = "20261220")
    void anAreaTracedBackToTheFileIsDisplayedWhereItWas(
            @ForAll("images") Dimension stored,
            @ForAll("spots") Spot spot,
            @ForAll @IntRange(min = 1, max = 8) int exif) {
        var orientation = new Orientation(exif);
        Dimension displayed = orientation.displayed(stored.width, stored.height);
        Rectangle area = Framing.crop(spot, displayed).area();

        Rectangle source = orientation.toStored(area, displayed);

        assertThat(orientation
                        .toDisplay(stored.width, stored.height)
                        .createTransformedShape(source)
                        .getBounds())
                .isEqualTo(area);
    }

    @Provide
    Arbitrary<Dimension> images() {
        Arbitrary<Integer> side = Arbitraries.integers().between(1, 32_768);
        return Combinators.combine(side, side).as(Dimension::new);
    }

    @Provide
    Arbitrary<Spot> spots() {
        Arbitrary<Double> percent = Arbitraries.doubles().between(0, 100);
        return Combinators.combine(percent, percent, percent, percent)
                .as((x, y, right, bottom) ->
                        right > x && bottom > y ? Spot.of(x, y, right - x, bottom - y) : Spot.of(x, y, null, null));
    }
}

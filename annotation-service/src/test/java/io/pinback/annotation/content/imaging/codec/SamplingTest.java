package io.pinback.annotation.content.imaging.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class SamplingTest {
    @Property(seed = "20261221")
    void aFrameIsAskedForExactlyThePixelsThatLieInIt(
            @ForAll("areas") Rectangle area,
            @ForAll("areas") Rectangle frame,
            @ForAll @IntRange(min = 1, max = 12) int maxSide) {
        var whole = Sampling.of(area, maxSide);
        List<Point> expected = taken(whole).stream().filter(frame::contains).toList();

        List<Point> asked = whole.within(frame).map(SamplingTest::taken).orElse(List.of());

        asked.forEach(point -> point.translate(frame.x, frame.y));
        assertThat(asked).isEqualTo(expected);
        assertThat(Math.max(whole.columns(), whole.rows())).isLessThanOrEqualTo(maxSide);
        Point skipped = whole.skippedBefore(frame);
        asked.stream()
                .findFirst()
                .ifPresent(first -> assertThat(taken(whole).get(skipped.y * whole.columns() + skipped.x))
                        .isEqualTo(first));
    }

    @Provide
    Arbitrary<Rectangle> areas() {
        Arbitrary<Integer> corner = Arbitraries.integers().between(0, 20);
        Arbitrary<Integer> side = Arbitraries.integers().between(1, 30);
        return Combinators.combine(corner, corner, side, side).as(Rectangle::new);
    }

    private static List<Point> taken(Sampling sampling) {
        return IntStream.range(0, sampling.columns() * sampling.rows())
                .mapToObj(index -> new Point(
                        sampling.area().x + index % sampling.columns() * sampling.stepX(),
                        sampling.area().y + index / sampling.columns() * sampling.stepY()))
                .toList();
    }
}

package io.pinback.digest.background;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BackoffTest {

    private final Backoff backoff = new Backoff(ofSeconds(5), ofMinutes(15));

    @Property(seed = "16")
    void aBackoffStaysWithinItsBounds(@ForAll @IntRange(max = 100_000) int failures) {
        assertThat(backoff.after(failures)).isBetween(ofSeconds(5), ofMinutes(15));
    }

    @Example
    void aBackoffDoublesAndKeepsItsJitterAtTheTop() {
        assertThat(backoff.after(0)).isBetween(ofSeconds(5), ofSeconds(8));
        assertThat(backoff.after(3)).isBetween(ofSeconds(40), ofSeconds(60));
        assertThat(Stream.generate(() -> backoff.after(50)).limit(20).distinct())
                .hasSizeGreaterThan(1)
                .allMatch(wait -> wait.compareTo(ofMinutes(10)) >= 0);
    }
}

package io.pinback.digest.background;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** Waits that double from a least to a most, with jitter, so that what failed together does not return together. */
public record Backoff(Duration least, Duration most) {

    /** The wait after a failure, given how many went before it. */
    public Duration after(int earlierFailures) {
        double doubled = least.toMillis() * Math.pow(2, earlierFailures);
        double high = Math.min((double) most.toMillis(), 1.5 * doubled);
        double low = Math.max((double) least.toMillis(), high / 1.5);
        return Duration.ofMillis(Math.round(low + ThreadLocalRandom.current().nextDouble() * (high - low)));
    }
}

package io.pinback.digest.delivery;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How long this replica has had the database without a break, by the database's own clock. */
final class DatabaseUptime {

    private final Duration longestSilence;
    private @Nullable Instant last;
    private Instant since = Instant.MIN;

    /** A longer silence is a break even if nothing failed: the database, or this process, may have been frozen. */
    DatabaseUptime(Duration longestSilence) {
        this.longestSilence = longestSilence;
    }

    /** Notes an answer, and returns the uptime. */
    Duration answeredAt(Instant now) {
        if (last == null || Duration.between(last, now).abs().compareTo(longestSilence) > 0) {
            since = now;
        }
        last = now;
        return Duration.between(since, now);
    }

    void lost() {
        last = null;
    }
}

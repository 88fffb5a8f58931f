package io.pinback.annotation.platform.jobs;

import java.time.Duration;

/**
 * A job that has failed waits for a share of the time that it has been tried for, so a short outage costs little delay
 * and a long one few attempts. At 100 percent, each wait is about twice the last.
 */
public record RetrySchedule(int percent, Duration shortest, Duration longest) {
    public Duration waitAfter(Duration triedFor) {
        long millis = triedFor.toMillis() * percent / 100;
        return Duration.ofMillis(Math.max(shortest.toMillis(), Math.min(millis, longest.toMillis())));
    }
}

package io.pinback.digest.window;

import io.pinback.digest.domain.Schedule;
import io.pinback.digest.rules.Preferences;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A recipient whom sealing has locked to look at.
 *
 * @param unsentFor the age of their oldest batch that awaits delivery, if they have one
 */
record DueRecipient(
        String id,
        Preferences preferences,
        Schedule schedule,
        @Nullable Instant flushedAt,
        @Nullable Instant lastWindowEnd,
        @Nullable Duration unsentFor,
        int pendingItems) {

    /**
     * The end of the latest closed window, unless it already has a batch. That batch also covers earlier missed
     * windows.
     */
    Optional<Instant> windowToSeal(Instant now) {
        Instant close = schedule.lastClose(now);
        Instant end = flushedAt != null && flushedAt.isAfter(close) ? flushedAt : close;
        return lastWindowEnd == null || end.isAfter(lastWindowEnd) ? Optional.of(end) : Optional.empty();
    }
}

package io.pinback.digest.delivery;

import io.pinback.digest.mailserver.BatchHistory;
import io.pinback.digest.mailserver.Probe;
import io.pinback.loops.Deadline;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;

/**
 * One replica's exclusive right to send one batch, and how things stood when it was taken.
 *
 * @param token fences every later write to the batch
 * @param startBy the last moment at which a whole send still fits in the lease
 * @param recipient the newest address of the batch's recipient
 */
record Claim(
        UUID key,
        UUID token,
        Deadline startBy,
        String recipient,
        BatchHistory history,
        Probe probe,
        DatabaseClock clock) {

    /** Runs on from one reading of the database's clock, and is never ahead of it. */
    record DatabaseClock(Instant reading, long nanoTimeAfterIt) {

        Instant now() {
            return reading.plusNanos(System.nanoTime() - nanoTimeAfterIt).truncatedTo(ChronoUnit.MICROS);
        }
    }
}

package io.pinback.digest.mailserver;

import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The batches that have failed since the server last accepted a mail. It keeps only as many as its questions need.
 *
 * @param refused those of them whose failure may be the account's, and so counts towards a pause
 * @param since when the first of them failed
 * @param outageEndedAt when the last long outage ended. Every batch's time for retries starts again there
 */
record FailureRun(Set<UUID> failed, Set<UUID> refused, Instant since, Instant outageEndedAt) {

    private static final int BATCHES_FOR_AN_OUTAGE = 2;
    private static final int BATCHES_FOR_A_PAUSE = 3;

    FailureRun afterFailure(UUID batch, boolean refusal, Instant now) {
        return new FailureRun(
                with(failed, batch, BATCHES_FOR_AN_OUTAGE),
                refusal ? with(refused, batch, BATCHES_FOR_A_PAUSE) : refused,
                failed.isEmpty() ? now : since,
                outageEndedAt);
    }

    /** Only a long outage restarts the batches' retry time, or two mails that always fail would be retried for ever. */
    FailureRun afterAcceptance(Instant now, Duration longOutage) {
        boolean wasLong = isOutage() && since.plus(longOutage).isBefore(now);
        return new FailureRun(Set.of(), Set.of(), since, wasLong ? now : outageEndedAt);
    }

    /** Whether the server fails more than one batch, so that none of them can be blamed. */
    boolean isOutage() {
        return failed.size() >= BATCHES_FOR_AN_OUTAGE;
    }

    boolean callsForPause() {
        return refused.size() >= BATCHES_FOR_A_PAUSE;
    }

    private static Set<UUID> with(Set<UUID> batches, UUID batch, int most) {
        return batches.size() >= most
                ? batches
                : Stream.concat(batches.stream(), Stream.of(batch)).collect(Collectors.toUnmodifiableSet());
    }
}

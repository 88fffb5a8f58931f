package io.pinback.digest.mailserver;

import io.pinback.digest.background.Backoff;
import java.time.Instant;

/**
 * Sending is stopped on all replicas, except for one trial send, called a probe, at a time.
 *
 * <p>Probes come in rounds. The first is of a batch that has failed before, so that a server which has recovered shows
 * it by taking back a refusal. One that was never tried follows, in case the earlier mails were at fault.
 *
 * @param reply the latest failure, which may quote an address: fit to store, but not to log
 * @param rounds how many rounds of probes have failed
 */
public record Pause(Instant since, String reply, int rounds, Instant nextProbeAt, boolean untriedNext) {

    static Pause begin(Instant now, String reply, Backoff backoff) {
        return new Pause(now, reply, 0, now.plus(backoff.after(0)), false);
    }

    public boolean probeIsDue(Instant now) {
        return !nextProbeAt.isAfter(now);
    }

    Pause afterFailure(Probe probe, Instant now, String newReply, Backoff backoff) {
        return switch (probe) {
            case NONE -> this;
            case FIRST_OF_ROUND -> new Pause(since, newReply, rounds, now.plus(backoff.least()), true);
            case LAST_OF_ROUND -> new Pause(since, newReply, rounds + 1, now.plus(backoff.after(rounds + 1)), false);
        };
    }
}

package io.pinback.digest.mailserver;

import java.time.Instant;

/**
 * What the server's acceptances say about its refusals.
 *
 * @param acceptedStartedAt when the send of an accepted mail began. The start is the better evidence, since a mail that
 *     was already on its way may have used up the very quota that another was refused for
 * @param acceptedAt when an acceptance was recorded, whenever its send began
 * @param retractedCode the last refusal that the server took back, by accepting the same batch later
 */
record RefusalEvidence(
        Instant lastRefusalAt,
        Instant acceptedStartedAt,
        Instant acceptedAt,
        String retractedCode,
        Instant retractedAt) {

    RefusalEvidence afterRefusal(Instant now) {
        return new RefusalEvidence(now, acceptedStartedAt, acceptedAt, retractedCode, retractedAt);
    }

    /** Unchanged unless a refusal is waiting for it, so that ordinary sending never writes the shared row. */
    RefusalEvidence afterAcceptance(Attempt attempt, Instant now) {
        boolean awaited =
                !sentAndAcceptedAfter(lastRefusalAt) && attempt.startedAt().isAfter(acceptedStartedAt);
        Instant startedAt = awaited ? attempt.startedAt() : acceptedStartedAt;
        Instant at = acceptedAfter(lastRefusalAt) ? acceptedAt : now;
        BatchRefusal earlier = attempt.history().refusal();
        return earlier == null
                ? new RefusalEvidence(lastRefusalAt, startedAt, at, retractedCode, retractedAt)
                : new RefusalEvidence(lastRefusalAt, startedAt, at, earlier.code(), now);
    }

    boolean sentAndAcceptedAfter(Instant refusal) {
        return acceptedStartedAt.isAfter(refusal);
    }

    boolean acceptedAfter(Instant refusal) {
        return acceptedAt.isAfter(refusal);
    }

    boolean retractedAfter(String code, Instant moment) {
        return code.equals(retractedCode) && retractedAt.isAfter(moment);
    }
}

package io.pinback.digest.mailserver;

import java.time.Instant;

/**
 * What the server's acceptances say about its refusals.
 *
 * @param acceptedStartedAt when the send of an accepted mail began. It is the start that counts, since a mail that was
 *     already on its way may have used up the very quota that another was refused for
 * @param retractedCode the last refusal that the server took back, by accepting the same batch later
 */
record RefusalEvidence(Instant lastRefusalAt, Instant acceptedStartedAt, String retractedCode, Instant retractedAt) {

    RefusalEvidence afterRefusal(Instant now) {
        return new RefusalEvidence(now, acceptedStartedAt, retractedCode, retractedAt);
    }

    /** Unchanged unless a refusal is waiting for it, so that ordinary sending never writes the shared row. */
    RefusalEvidence afterAcceptance(Attempt attempt, Instant now) {
        boolean awaited = !acceptedAfter(lastRefusalAt) && attempt.startedAt().isAfter(acceptedStartedAt);
        Instant startedAt = awaited ? attempt.startedAt() : acceptedStartedAt;
        BatchRefusal earlier = attempt.history().refusal();
        return earlier == null
                ? new RefusalEvidence(lastRefusalAt, startedAt, retractedCode, retractedAt)
                : new RefusalEvidence(lastRefusalAt, startedAt, earlier.code(), now);
    }

    boolean acceptedAfter(Instant refusal) {
        return acceptedStartedAt.isAfter(refusal);
    }

    boolean retractedAfter(String code, Instant moment) {
        return code.equals(retractedCode) && retractedAt.isAfter(moment);
    }
}

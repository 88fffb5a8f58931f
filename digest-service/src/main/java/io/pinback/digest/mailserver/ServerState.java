package io.pinback.digest.mailserver;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What all replicas know of the mail server. */
public record ServerState(
        FailureRun run, RefusalEvidence evidence, @Nullable Pause pause) {

    /** With the default waits, a batch then fails after more than a minute, in which a limit on the rate would pass. */
    private static final int ATTEMPTS_BEFORE_WEAKER_EVIDENCE = 3;

    /**
     * To be asked before the attempt begins: mail that is accepted during it says nothing about it.
     *
     * @param alone whether no other batch is unsent. No better evidence can come then, so mail that was already on its
     *     way at the refusal, and was accepted after it, counts too
     */
    public BatchHistory historyOf(
            int attempts, @Nullable Instant failingSince, @Nullable BatchRefusal refusal, boolean alone) {
        boolean weakerWillDo = alone && attempts >= ATTEMPTS_BEFORE_WEAKER_EVIDENCE;
        boolean othersAccepted = refusal != null
                && (weakerWillDo ? evidence.acceptedAfter(refusal.at()) : evidence.sentAndAcceptedAfter(refusal.at()));
        return new BatchHistory(attempts, failingSince, refusal, othersAccepted, alone);
    }
}

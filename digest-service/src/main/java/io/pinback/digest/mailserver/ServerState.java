package io.pinback.digest.mailserver;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What all replicas know of the mail server. */
public record ServerState(
        FailureRun run, RefusalEvidence evidence, @Nullable Pause pause) {

    /** To be asked before the attempt begins: mail that is accepted during it says nothing about it. */
    public BatchHistory historyOf(int attempts, @Nullable Instant failingSince, @Nullable BatchRefusal refusal) {
        return new BatchHistory(
                attempts, failingSince, refusal, refusal != null && evidence.acceptedAfter(refusal.at()));
    }
}

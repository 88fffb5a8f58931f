package io.pinback.digest.delivery;

import io.pinback.digest.mailserver.Attempt;
import io.pinback.digest.mailserver.BatchRefusal;
import io.pinback.digest.mailserver.Decision;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a claim ends.
 *
 * @param attempted whether it counts as an attempt
 * @param mayBeAccepted whether the server may have the mail from this attempt
 * @param failing whether this counts towards giving the batch up, which a refused login or sender does not
 * @param retryIn null if the batch is finished, or keeps its place in the queue
 */
record Outcome(
        Claim claim,
        BatchState state,
        boolean attempted,
        boolean mayBeAccepted,
        boolean failing,
        @Nullable Duration retryIn,
        @Nullable String problem,
        @Nullable BatchRefusal refusal) {

    static Outcome of(Claim claim, Attempt attempt, Decision decision) {
        boolean mayBeAccepted = attempt.mayBeAccepted();
        if (decision instanceof Decision.Retry retry) {
            return new Outcome(
                    claim,
                    BatchState.UNSENT,
                    true,
                    mayBeAccepted,
                    retry.mayExpire(),
                    retry.after(),
                    retry.problem().text(),
                    retry.refusal());
        }
        if (decision instanceof Decision.Failed failed) {
            return new Outcome(
                    claim,
                    BatchState.FAILED,
                    true,
                    mayBeAccepted,
                    true,
                    null,
                    failed.problem().text(),
                    null);
        }
        return new Outcome(claim, BatchState.SENT, true, true, false, null, null, null);
    }

    static Outcome notRendered(Claim claim) {
        return new Outcome(
                claim, BatchState.FAILED, true, false, true, null, "could not be rendered; see the log", null);
    }

    static Outcome released(Claim claim) {
        return new Outcome(
                claim,
                BatchState.UNSENT,
                false,
                false,
                false,
                null,
                null,
                claim.history().refusal());
    }
}

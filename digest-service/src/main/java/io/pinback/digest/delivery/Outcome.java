package io.pinback.digest.delivery;

import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.SkipReason;
import io.pinback.plumbing.smtp.SendResult;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a claim ends.
 *
 * @param attempted whether the server was tried
 * @param failing whether this counts towards giving the batch up, which an outage does not
 * @param retryIn null if the batch is finished, or keeps its place in the queue
 */
record Outcome(
        Claim claim,
        BatchState state,
        boolean attempted,
        boolean failing,
        @Nullable Duration retryIn,
        @Nullable String problem) {

    static Outcome after(SendResult result, Claim claim, Backoff backoff) {
        String problem =
                result instanceof SendResult.Failure failure ? failure.problem().text() : "";
        return switch (AttemptKind.of(result)) {
            case SENT -> new Outcome(claim, BatchState.SENT, true, false, null, null);
            case REFUSED -> failed(claim, problem);
            case OUTAGE -> new Outcome(claim, BatchState.UNSENT, true, false, backoff.after(claim.attempts()), problem);
            case DEFERRED, UNANSWERED ->
                claim.retriesExpired()
                        ? failed(claim, problem)
                        : new Outcome(claim, BatchState.UNSENT, true, true, backoff.after(claim.attempts()), problem);
        };
    }

    static Outcome failed(Claim claim, String problem) {
        return new Outcome(claim, BatchState.FAILED, true, true, null, problem);
    }

    static Outcome cancelled(Claim claim, SkipReason reason) {
        return new Outcome(claim, BatchState.CANCELLED, false, false, null, EnumCodes.of(reason));
    }

    static Outcome released(Claim claim) {
        return new Outcome(claim, BatchState.UNSENT, false, false, null, null);
    }
}

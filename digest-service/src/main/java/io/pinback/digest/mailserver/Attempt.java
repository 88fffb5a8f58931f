package io.pinback.digest.mailserver;

import io.pinback.smtp.SendResult;
import java.time.Instant;
import java.util.UUID;

/**
 * One try at sending a batch.
 *
 * @param startedAt a moment no later than its true start
 */
public record Attempt(UUID batch, BatchHistory history, Probe probe, Instant startedAt, SendResult result) {

    public boolean mayBeAccepted() {
        return result instanceof SendResult.Accepted
                || (result instanceof SendResult.Unanswered unanswered && unanswered.serverMayHaveMail());
    }
}

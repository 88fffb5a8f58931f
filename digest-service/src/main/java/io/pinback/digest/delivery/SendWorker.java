package io.pinback.digest.delivery;

import io.pinback.digest.background.Backoff;
import io.pinback.digest.mailserver.Attempt;
import io.pinback.loops.Loop;
import io.pinback.smtp.SendResult;
import io.pinback.smtp.SmtpConnection;
import java.time.Duration;
import java.time.Instant;

/**
 * Sends over one connection. It takes no new mail until the last one's outcome is recorded, which is why a crash can
 * repeat at most one mail for each connection.
 */
final class SendWorker implements Loop.Step {

    private static final Duration WHILE_OUT_OF_USE = Duration.ofMillis(250);

    /**
     * What the workers of one replica share.
     *
     * @param waits after failures of the connection itself
     */
    record Shared(
            SendQueue queue,
            Throttle throttle,
            OutcomeWriter outcomeWriter,
            AttemptReporter reporter,
            Duration sendTimeout,
            Backoff waits) {}

    private final SmtpConnection connection;
    private final Shared shared;
    private boolean inUse;
    private int failuresInARow;

    SendWorker(SmtpConnection connection, Shared shared) {
        this.connection = connection;
        this.shared = shared;
    }

    @Override
    public Duration run() throws InterruptedException {
        inUse = inUse || shared.throttle().tryAcquireConnection();
        Duration wait = inUse ? shared.throttle().untilNextSend() : WHILE_OUT_OF_USE;
        SendQueue.QueuedMail mail = wait.isZero() ? shared.queue().take() : null;
        if (mail == null) {
            return wait;
        }
        try {
            return deliver(mail);
        } finally {
            shared.queue().done();
        }
    }

    private Duration deliver(SendQueue.QueuedMail mail) throws InterruptedException {
        Claim claim = mail.claim();
        OutcomeWriter outcomeWriter = shared.outcomeWriter();
        if (!mail.mayStart()) {
            outcomeWriter.submit(Outcome.released(claim)).await();
            return Duration.ZERO;
        }
        shared.throttle().sendStarts();
        Instant start = claim.clock().now();
        SendResult result = connection.send(claim.recipient(), mail.message(), shared.sendTimeout());
        adjustThrottle(result);
        outcomeWriter
                .submit(claim, new Attempt(claim.key(), claim.history(), claim.probe(), start, result))
                .await();
        if (outcomeWriter.sawPause()) {
            shared.queue().releaseAll(outcomeWriter);
        }
        shared.reporter().report(mail, result);
        return waitAfter(result);
    }

    private void adjustThrottle(SendResult result) {
        if (result instanceof SendResult.Accepted) {
            shared.throttle().accepted();
        } else if (result instanceof SendResult.Throttled) {
            inUse = shared.throttle().keepsConnectionAfterThrottling();
        }
    }

    /** Connections that break, or that alone are refused, pause nothing. They must not be opened as fast as they fail. */
    private Duration waitAfter(SendResult result) {
        AttemptKind kind = AttemptKind.of(result);
        if (kind == AttemptKind.OUTAGE || kind == AttemptKind.UNANSWERED) {
            return shared.waits().after(failuresInARow++);
        }
        failuresInARow = 0;
        return Duration.ZERO;
    }
}

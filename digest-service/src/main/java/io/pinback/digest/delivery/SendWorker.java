package io.pinback.digest.delivery;

import io.pinback.digest.background.Loop;
import io.pinback.digest.settings.DigestSettings;
import io.pinback.plumbing.smtp.SendResult;
import io.pinback.plumbing.smtp.SmtpConnection;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * Sends over one connection. It takes no new mail until the last one's outcome is recorded, which is why a crash can
 * repeat at most one mail for each connection.
 */
final class SendWorker implements Loop.Step {

    private static final Duration SHORTEST_WAIT = Duration.ofMillis(10);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

    private final SendQueue queue;
    private final SmtpConnection connection;
    private final OutcomeWriter outcomeWriter;
    private final AttemptReporter reporter;
    private final Duration timeout;
    private final Backoff retries;
    private final Backoff waits;
    private int failuresInARow;

    SendWorker(
            SendQueue queue,
            SmtpConnection connection,
            OutcomeWriter outcomeWriter,
            AttemptReporter reporter,
            DigestSettings settings) {
        this.queue = queue;
        this.connection = connection;
        this.outcomeWriter = outcomeWriter;
        this.reporter = reporter;
        this.timeout = settings.sendTimeout();
        this.retries = new Backoff(settings.retryMin(), settings.retryMax());
        this.waits = new Backoff(SHORTEST_WAIT, Collections.min(List.of(LONGEST_WAIT, settings.retryMax())));
    }

    @Override
    public Duration run() throws InterruptedException {
        SendQueue.QueuedMail mail = queue.take();
        if (mail == null) {
            return Duration.ZERO;
        }
        try {
            return deliver(mail);
        } finally {
            queue.free(1);
        }
    }

    private Duration deliver(SendQueue.QueuedMail mail) throws InterruptedException {
        Claim claim = mail.claim();
        if (!mail.mayStart()) {
            outcomeWriter.submit(Outcome.released(claim)).await();
            return Duration.ZERO;
        }
        SendResult result = connection.send(claim.recipient(), mail.message(), timeout);
        outcomeWriter.submit(Outcome.after(result, claim, retries)).await();
        reporter.report(mail, result);
        return waitAfter(result);
    }

    /** While the server is down or refuses us, a backlog must not be tried as fast as it can fail. */
    private Duration waitAfter(SendResult result) {
        AttemptKind kind = AttemptKind.of(result);
        if (kind == AttemptKind.OUTAGE || kind == AttemptKind.UNANSWERED) {
            return waits.after(failuresInARow++);
        }
        failuresInARow = 0;
        return Duration.ZERO;
    }
}

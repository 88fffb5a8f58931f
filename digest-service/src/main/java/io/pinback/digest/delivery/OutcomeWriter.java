package io.pinback.digest.delivery;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.pinback.blockedaddresses.BlockCause;
import io.pinback.digest.background.Backoff;
import io.pinback.digest.mailserver.Attempt;
import io.pinback.digest.mailserver.AttemptJudge;
import io.pinback.digest.mailserver.RetryPolicy;
import io.pinback.digest.mailserver.ServerState;
import io.pinback.digest.mailserver.ServerStateRow;
import io.pinback.digest.settings.DigestSettings;
import io.pinback.digest.suppression.SuppressionRows;
import io.pinback.loops.Deadline;
import io.pinback.smtp.SendResult;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/**
 * Records outcomes, together with what they show of the mail server. Those that arrive together share one commit, and
 * none is dropped while the database is down.
 */
@Singleton
class OutcomeWriter {

    private static final Logger LOG = Logger.getLogger(OutcomeWriter.class);

    /** A commit costs more than a mail, so it waits as long as further outcomes keep arriving within this time. */
    private static final Duration LONGEST_GAP = Duration.ofNanos(500_000);

    private static final Duration LONGEST_GATHERING = Duration.ofMillis(4);

    private record DeadAddress(String address, BlockCause cause) {}

    private record Request(
            Function<AttemptJudge, Outcome> outcome,
            Optional<DeadAddress> dead,
            boolean throttled,
            CountDownLatch written) {}

    private record Judged(List<Outcome> outcomes, ServerState before, ServerState after) {

        boolean pauses() {
            return before.pause() == null && after.pause() != null;
        }

        boolean resumes() {
            return before.pause() != null && after.pause() == null;
        }
    }

    private record Written(Judged judged, Set<UUID> keys) {}

    private final BlockingQueue<Request> arriving = new LinkedBlockingQueue<>();
    private final List<Request> unwritten = new ArrayList<>();
    private final Jdbi jdbi;
    private final RetryPolicy policy;
    private final Counter fenced;
    private volatile CountDownLatch latest = new CountDownLatch(0);
    private volatile boolean sawPause;

    OutcomeWriter(Jdbi jdbi, DigestSettings settings, MeterRegistry meters) {
        this.jdbi = jdbi;
        this.policy = new RetryPolicy(new Backoff(settings.retryMin(), settings.retryMax()), settings.retryFor());
        this.fenced = meters.counter("pinback.digest.fenced.marks");
    }

    /** The latch opens once the outcome is durable, or has been rejected because its claim was lost. */
    CountDownLatch submit(Outcome outcome) {
        return enqueue(judge -> outcome, Optional.empty(), false);
    }

    /** The same for an attempt, whose outcome depends on the server's state at the time of writing. */
    CountDownLatch submit(Claim claim, Attempt attempt) {
        Optional<DeadAddress> dead =
                attempt.result() instanceof SendResult.RecipientRefused refusal && refusal.addressIsDead()
                        ? Optional.of(new DeadAddress(
                                claim.recipient(),
                                BlockCause.refusedWith(refusal.problem().text())))
                        : Optional.empty();
        return enqueue(
                judge -> Outcome.of(claim, attempt, judge.judge(attempt)),
                dead,
                attempt.result() instanceof SendResult.Throttled);
    }

    /** Whether sending was paused after the latest write. */
    boolean sawPause() {
        return sawPause;
    }

    /** Outcomes are written in order, so it is enough to wait for the last. */
    void awaitAllWritten(Deadline deadline) throws InterruptedException {
        if (!latest.await(deadline.remaining().toNanos(), TimeUnit.NANOSECONDS)) {
            LOG.warn("Stopping with outcomes unwritten; their batches will be tried again when their leases run out");
        }
    }

    /** The step of the recording loop. If it throws, the outcomes stay for the next. */
    Duration writeWaiting() throws InterruptedException {
        if (unwritten.isEmpty()) {
            Request first = arriving.poll(250, TimeUnit.MILLISECONDS);
            if (first == null) {
                return Duration.ZERO;
            }
            unwritten.add(first);
            gatherFollowers();
        }
        arriving.drainTo(unwritten);
        Written written = jdbi.withHandle(this::write);
        sawPause = written.judged().after().pause() != null;
        unwritten.forEach(request -> request.written().countDown());
        unwritten.clear();
        report(written);
        return Duration.ZERO;
    }

    private void gatherFollowers() throws InterruptedException {
        Deadline end = Deadline.in(LONGEST_GATHERING);
        while (!end.passed()) {
            Request next = arriving.poll(LONGEST_GAP.toNanos(), TimeUnit.NANOSECONDS);
            if (next == null) {
                return;
            }
            unwritten.add(next);
        }
    }

    private synchronized CountDownLatch enqueue(
            Function<AttemptJudge, Outcome> outcome, Optional<DeadAddress> dead, boolean throttled) {
        Request request = new Request(outcome, dead, throttled, new CountDownLatch(1));
        arriving.add(request);
        latest = request.written();
        return request.written();
    }

    /** While all goes well the server's state does not change, and replicas do not queue for its lock. */
    private Written write(Handle db) {
        // First, so that the block is there by the time that its recipient's next batch can be sealed.
        unwritten.stream()
                .flatMap(request -> request.dead().stream())
                .forEach(dead -> SuppressionRows.block(db, dead.address(), dead.cause()));
        if (unwritten.stream().anyMatch(Request::throttled)) {
            ServerStateRow.noteThrottling(db);
        }
        Judged unlocked = judge(ServerStateRow.read(db));
        if (unlocked.after().equals(unlocked.before())) {
            return new Written(unlocked, OutcomeRows.write(db, unlocked.outcomes()));
        }
        return db.inTransaction(transaction -> {
            Judged judged = judge(ServerStateRow.lock(transaction));
            ServerStateRow.write(transaction, judged.after());
            Set<UUID> keys = OutcomeRows.write(transaction, judged.outcomes());
            if (judged.resumes()) {
                OutcomeRows.endWaits(transaction);
            }
            return new Written(judged, keys);
        });
    }

    private Judged judge(ServerStateRow server) {
        AttemptJudge judge = new AttemptJudge(server.state(), server.now(), policy);
        List<Outcome> outcomes = new ArrayList<>();
        unwritten.forEach(request -> outcomes.add(request.outcome().apply(judge)));
        return new Judged(outcomes, server.state(), judge.state());
    }

    private void report(Written written) {
        if (written.judged().pauses()) {
            LOG.warn("Sending is paused: several batches in a row were not accepted. GET /ops/status has the reply");
        } else if (written.judged().resumes()) {
            LOG.info("Sending has resumed");
        }
        for (Outcome outcome : written.judged().outcomes()) {
            UUID key = outcome.claim().key();
            if (outcome.attempted() && !written.keys().contains(key)) {
                fenced.increment();
                LOG.warnf("Batch %s is no longer under this replica's claim, so its outcome changed nothing", key);
            }
        }
    }
}

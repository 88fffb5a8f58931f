package io.pinback.digest.delivery;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.pinback.digest.background.Deadline;
import io.pinback.digest.database.Columns;
import io.pinback.digest.domain.EnumCodes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Jdbi;

/** Records outcomes. Those that arrive together share one commit, and none is dropped while the database is down. */
@Singleton
class OutcomeWriter {

    private static final Logger LOG = Logger.getLogger(OutcomeWriter.class);

    private static final String WRITE = """
            update batch
            set claim = null, lease_until = null, state = new.state,
                attempts = attempts + new.attempted::int,
                recipient = case when new.attempted then new.recipient else batch.recipient end,
                problem = case when new.state <> 'sent' then coalesce(new.problem, batch.problem) end,
                failing_since = case when new.failing then coalesce(failing_since, now())
                                     when not new.attempted then failing_since end,
                next_attempt_at = coalesce(now() + new.retry_in, next_attempt_at),
                finished_at = case when new.state <> 'unsent' then now() end
            from unnest(:key::uuid[], :token::uuid[], :state, :attempted::boolean[], :failing::boolean[],
                        :retryIn::interval[], :recipient, :problem)
                 as new (key, token, state, attempted, failing, retry_in, recipient, problem)
            where batch.key = new.key and batch.claim = new.token
            returning batch.key""";

    private record Request(Outcome outcome, CountDownLatch written) {}

    private final BlockingQueue<Request> arriving = new LinkedBlockingQueue<>();
    private final List<Request> unwritten = new ArrayList<>();
    private final Jdbi jdbi;
    private final Counter fenced;
    private volatile CountDownLatch latest = new CountDownLatch(0);

    OutcomeWriter(Jdbi jdbi, MeterRegistry meters) {
        this.jdbi = jdbi;
        this.fenced = meters.counter("pinback.digest.fenced.marks");
    }

    /** The latch opens once the outcome is durable, or has been rejected because its claim was lost. */
    synchronized CountDownLatch submit(Outcome outcome) {
        Request request = new Request(outcome, new CountDownLatch(1));
        arriving.add(request);
        latest = request.written();
        return request.written();
    }

    /** Outcomes are written in order, so the latest stands for all. */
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
        }
        arriving.drainTo(unwritten);
        Set<UUID> recorded = write(unwritten.stream().map(Request::outcome).toList());
        for (Request request : unwritten) {
            request.written().countDown();
            UUID key = request.outcome().claim().key();
            if (request.outcome().attempted() && !recorded.contains(key)) {
                fenced.increment();
                LOG.warnf("Batch %s is no longer under this replica's claim, so its outcome changed nothing", key);
            }
        }
        unwritten.clear();
        return Duration.ZERO;
    }

    private Set<UUID> write(List<Outcome> outcomes) {
        return jdbi.withHandle(db -> Columns.of(outcomes, db.createQuery(WRITE))
                .with("key", outcome -> outcome.claim().key())
                .with("token", outcome -> outcome.claim().token())
                .with("state", outcome -> EnumCodes.of(outcome.state()))
                .with("attempted", Outcome::attempted)
                .with("failing", Outcome::failing)
                .with("retryIn", Outcome::retryIn)
                .with("recipient", outcome -> outcome.claim().recipient())
                .with("problem", Outcome::problem)
                .bound()
                .map((row, context) -> row.getObject(1, UUID.class))
                .set());
    }
}

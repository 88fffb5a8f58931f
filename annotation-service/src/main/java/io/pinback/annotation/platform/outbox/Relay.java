package io.pinback.annotation.platform.outbox;

import io.pinback.loops.Deadline;
import io.pinback.loops.Loop;
import io.pinback.loops.Loops;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Moves the outbox to Kafka, at least once. Every replica runs one. It wakes on this replica's commits and on Kafka's
 * answers, and sweeps for what another replica left behind. It remembers no position, because transactions commit out
 * of id order, and never waits for a row's answer, so a row or a partition that fails holds up no other.
 */
@ApplicationScoped
class Relay implements Loop.Step {
    private static final int BATCH = 500;
    private static final Duration SWEEP = Duration.ofSeconds(1);
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(5);
    /** Lets a busy service's events gather into batches, where each would otherwise cost a commit of its own. */
    private static final Duration GATHER = Duration.ofMillis(25);

    private final Topic topic;
    private final OutboxMetrics metrics;
    private final InFlight inFlight;
    private final Loop loop;

    Relay(Topic topic, OutboxTable table, OutboxMetrics metrics, Loops loops) {
        this.topic = topic;
        this.metrics = metrics;
        loop = loops.create("outbox-relay", this);
        inFlight = new InFlight(topic, table, metrics, loop::wake);
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        loop.finish(Deadline.in(STOP_TIMEOUT));
    }

    void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) Outbox.Appended event) {
        loop.wake();
    }

    @Override
    public Duration run() throws InterruptedException {
        if (relayBatch() == BATCH) {
            return Duration.ZERO;
        }
        Thread.sleep(GATHER.toMillis());
        return SWEEP;
    }

    /** Waits a little for the answers that are still to come, since those rows would be published twice. */
    @Override
    public void end() {
        Deadline deadline = Deadline.in(STOP_TIMEOUT);
        while (!inFlight.isEmpty() && !deadline.passed()) {
            LockSupport.parkNanos(GATHER.toNanos());
            inFlight.recordAnswers();
        }
    }

    private int relayBatch() {
        try {
            inFlight.recordAnswers();
            topic.ensureReachable();
            int count = inFlight.sendUpTo(BATCH);
            metrics.roundFinished();
            return count;
        } catch (RuntimeException e) {
            metrics.failed();
            throw e;
        }
    }
}

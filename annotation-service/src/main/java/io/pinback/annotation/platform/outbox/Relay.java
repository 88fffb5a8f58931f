package io.pinback.annotation.platform.outbox;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Jdbi;

/**
 * Moves the outbox to Kafka, at least once. Every replica runs one. It wakes on this replica's commits, and sweeps for
 * what another replica left behind. It remembers no position, because transactions commit out of id order.
 */
@ApplicationScoped
class Relay {
    private static final Logger LOG = Logger.getLogger(Relay.class);
    private static final int BATCH = 500;
    private static final Duration SWEEP = Duration.ofSeconds(1);

    /** Lets a busy service's events gather into batches, where each would otherwise cost a commit of its own. */
    private static final Duration GATHER = Duration.ofMillis(25);

    private final Jdbi jdbi;
    private final Topic topic;
    private final OutboxMetrics metrics;
    private final Semaphore commits = new Semaphore(0);
    private final Thread thread = new Thread(this::run, "outbox-relay");
    private volatile boolean running = true;
    private boolean failing;

    Relay(Jdbi jdbi, Topic topic, OutboxMetrics metrics) {
        this.jdbi = jdbi;
        this.topic = topic;
        this.metrics = metrics;
    }

    void start(@Observes StartupEvent event) {
        thread.setDaemon(true);
        thread.start();
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        running = false;
        commits.release();
        thread.join(Duration.ofSeconds(5).toMillis());
    }

    void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) Outbox.Appended event) {
        commits.release();
    }

    private void run() {
        try {
            while (running) {
                commits.drainPermits();
                if (relayOrReport() < BATCH) {
                    Thread.sleep((failing ? SWEEP : GATHER).toMillis());
                    commits.tryAcquire(SWEEP.toMillis(), TimeUnit.MILLISECONDS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private int relayOrReport() {
        try {
            topic.ensureReachable();
            int count = QuarkusTransaction.requiringNew().call(this::relayBatch);
            metrics.relayed(count);
            if (failing) {
                LOG.info("Events are flowing to Kafka again");
            }
            failing = false;
            return count;
        } catch (RuntimeException | OutOfMemoryError e) {
            // Another thread may have filled the heap for a moment; the relay must outlive that too.
            metrics.failed();
            if (!failing) {
                LOG.warnf("Events stay in the outbox until they can be published: %s", e.toString());
            }
            failing = true;
            return 0;
        }
    }

    /** The deletion commits only after Kafka has acknowledged every row. */
    private int relayBatch() {
        List<OutboxRow> rows = jdbi.withHandle(
                db -> db.select("""
                with taken as (
                    delete from outbox
                    where id = any (array(select id from outbox order by id limit ? for update skip locked))
                    returning *)
                select record_key as key, payload, traceparent from taken order by id
                """, BATCH).mapTo(OutboxRow.class).list());
        topic.publish(rows);
        return rows.size();
    }
}

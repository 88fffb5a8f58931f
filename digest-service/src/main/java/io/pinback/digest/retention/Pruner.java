package io.pinback.digest.retention;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.pinback.digest.settings.DigestSettings;
import io.pinback.loops.Deadline;
import io.pinback.loops.FailureLog;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.Scheduler;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** Deletes what is finished and past its retention, in steps too small to hold up other work. */
@Singleton
class Pruner {

    static final int STEP = 500;

    private static final Duration BETWEEN_STEPS = Duration.ofMillis(100);

    /** Vert.x reports a job that runs for a minute as stuck. */
    private static final Duration LONGEST_RUN = Duration.ofSeconds(55);

    private static final String PRUNE = """
            with batches as (
                delete from batch
                where key = any(array(select key from batch
                                      where state in ('sent', 'failed', 'cancelled')
                                        and finished_at < now() - :retention::interval
                                      limit :step for update skip locked))
                returning key),
            their_items as (
                delete from item where batch_key = any(array(select key from batches))),
            skipped as (
                delete from item
                where ctid = any(array(select ctid from item where skipped_at < now() - :retention::interval
                                       limit :step for update skip locked))
                returning 1),
            corrections as (
                delete from correction
                where ctid = any(array(select ctid from correction where recorded_at < now() - :retention::interval
                                       limit :step for update skip locked))
                returning 1),
            deletions as (
                delete from deletion where recorded_at < now() - :retention::interval),
            addresses as (
                delete from forgotten_address where forgotten_at < now() - :retention::interval),
            reads as (
                delete from seen
                where ctid = any(array(select ctid from seen where recorded_at < now() - :retention::interval
                                       limit :step for update skip locked))
                returning 1)
            select greatest((select count(*) from batches), (select count(*) from skipped),
                            (select count(*) from corrections), (select count(*) from reads))""";

    private final FailureLog failures = new FailureLog("pruning");
    private final Jdbi jdbi;
    private final Scheduler scheduler;
    private final Duration retention;

    Pruner(Jdbi jdbi, Scheduler scheduler, DigestSettings settings) {
        this.jdbi = jdbi;
        this.scheduler = scheduler;
        this.retention = settings.retention();
    }

    @Scheduled(every = "1m", concurrentExecution = SKIP)
    void prune() throws InterruptedException {
        Deadline end = Deadline.in(LONGEST_RUN);
        try {
            while (step() && scheduler.isRunning() && !end.passed()) {
                Deadline.in(BETWEEN_STEPS).await();
            }
            failures.recovered();
        } catch (JdbiException e) {
            failures.failed(e);
        }
    }

    /** True if there may be more. */
    boolean step() {
        int most = jdbi.withHandle(db -> db.createQuery(PRUNE)
                .bind("retention", retention.toString())
                .bind("step", STEP)
                .mapTo(Integer.class)
                .one());
        return most == STEP;
    }
}

package io.pinback.annotation.review.placement;

import io.pinback.annotation.platform.jobs.Job;
import io.pinback.annotation.platform.jobs.JobKind;
import io.pinback.annotation.platform.jobs.JobQueue;
import io.pinback.annotation.platform.jobs.JobResult;
import io.pinback.annotation.platform.jobs.RetrySchedule;
import io.pinback.annotation.review.placement.PlacementRequests.Requested;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/**
 * Places the pins of one page at a time, which bounds the memory that their images take. A job's key is its page, and its
 * group the project. Projects take turns, and a page with much to do gives way when another project waits.
 */
@Singleton
class PlacementJobs extends JobKind {
    private static final String KIND = "placement";
    private static final Duration REQUESTS_WAIT = Duration.ofSeconds(3);

    private record Waiter(Set<Long> pageIds, CompletableFuture<Boolean> placed) {}

    private final Set<Waiter> waiters = ConcurrentHashMap.newKeySet();
    private final Placements placements;
    private final JobQueue jobs;
    private final Jdbi jdbi;
    private volatile boolean stopping;
    private long lastProjectId;

    PlacementJobs(Placements placements, JobQueue jobs, Jdbi jdbi) {
        super(KIND, new RetrySchedule(100, Duration.ofMinutes(1), Duration.ofHours(1)));
        this.placements = placements;
        this.jobs = jobs;
        this.jdbi = jdbi;
    }

    /** The oldest of the next project that has any, in the order of the projects' ids. */
    @Override
    protected List<Long> next(Handle db, int limit) {
        return db.select("""
                select id from job where kind = ? and due_at <= now()
                order by group_id <= ?, group_id, first_due_at limit ? for update skip locked
                """, KIND, lastProjectId, limit).mapTo(Long.class).list();
    }

    @Override
    protected JobResult run(Job job) {
        lastProjectId = job.groupId();
        var turn = new PlacementTurn(() -> stopping || isAnyDue("group_id <> ?", job.groupId()));
        return placements.update(job.groupId(), Long.parseLong(job.key()), turn)
                ? new JobResult.Done()
                : new JobResult.Unfinished(Duration.ZERO);
    }

    @Override
    protected void afterRound(boolean foundNone) {
        waiters.forEach(waiter -> {
            if (!isAnyDue("key = any (?::text[])", waiter.pageIds().toArray(Long[]::new))) {
                waiter.placed().complete(true);
            }
        });
    }

    /** The request waits a little, so that whoever uploads a version usually finds the pins on it at once. */
    void requested(@Observes(during = TransactionPhase.AFTER_SUCCESS) Requested requested) {
        var waiter = new Waiter(requested.pageIds(), new CompletableFuture<>());
        waiters.add(waiter);
        jobs.wake(KIND);
        waiter.placed()
                .completeOnTimeout(false, REQUESTS_WAIT.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        waiters.remove(waiter);
    }

    void stop(@Observes ShutdownDelayInitiatedEvent event) {
        stopping = true;
    }

    private boolean isAnyDue(String condition, Object argument) {
        String sql = "select exists (select from job where kind = ? and due_at <= now() and " + condition + ")";
        return jdbi.withHandle(
                db -> db.select(sql, KIND, argument).mapTo(Boolean.class).one());
    }
}

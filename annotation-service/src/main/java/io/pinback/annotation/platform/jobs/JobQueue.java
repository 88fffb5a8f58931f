package io.pinback.annotation.platform.jobs;

import io.pinback.annotation.platform.json.Json;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The table of jobs. A leased job falls due again when its lease ends, so any replica takes over from one that died. */
@ApplicationScoped
public class JobQueue {
    record Due(String kind) {}

    record Backlog(double waiting, double oldestSeconds) {}

    private static final Duration LEASE = Duration.ofSeconds(25);

    /** False once the lease has passed to another attempt, whose job it then is. */
    private static final String STILL_LEASED = " where id = ? and attempts = ? and leased";

    private final Jdbi jdbi;
    private final Event<Due> due;

    JobQueue(Jdbi jdbi, Event<Due> due) {
        this.jdbi = jdbi;
        this.due = due;
    }

    /** Queues a job in the caller's transaction. One with the same key starts afresh, and runs again if it is running. */
    public void add(String kind, String key, Duration delay) {
        execute("select add_job(?, ?, due_at => now() + ?::interval)", kind, key, delay.toString());
        if (delay.isZero()) {
            wake(kind);
        }
    }

    /** Queues a job that carries all it needs. The data is stored as JSON, and must hold no secret. */
    public void add(String kind, Record data) {
        execute(
                "select add_job(?, ?, data => ?::jsonb)",
                kind,
                UUID.randomUUID().toString(),
                Json.write(data));
        wake(kind);
    }

    /** Makes a group's jobs due now and starts their retries afresh, disregarding the attempts under way. */
    public void restart(String kind, long groupId) {
        execute("""
                update job set leased = false, due_at = now(), tried_since = null where kind = ? and group_id = ?
                """, kind, groupId);
        wake(kind);
    }

    /** Has this replica look for due jobs as soon as the caller's transaction, if any, has committed. */
    public void wake(String kind) {
        due.fire(new Due(kind));
    }

    @Transactional
    List<Job> lease(JobKind kind, int limit) {
        List<Long> ids = jdbi.withHandle(db -> kind.next(db, limit));
        if (ids.isEmpty()) {
            return List.of();
        }
        return jdbi.withHandle(db -> db.select("""
                update job
                set leased = true, due_at = now() + ?::interval, attempts = attempts + 1,
                    tried_since = coalesce(tried_since, now())
                where id = any (?) and due_at <= now()
                returning id, key, group_id, data, attempts, requests,
                    extract(epoch from now() - first_due_at)::bigint as age_seconds,
                    extract(epoch from now() - tried_since)::bigint as tried_for_seconds
                """, LEASE.toString(), ids.toArray(Long[]::new))
                .mapTo(Job.class)
                .list());
    }

    /** Passes over locked rows, which nobody can lease either, so that it never waits or deadlocks. */
    void renew(Collection<Job> jobs) {
        execute("""
                update job set due_at = now() + ?::interval
                where id in (select id from job where id = any (?) and leased for update skip locked)
                """, LEASE.toString(), jobs.stream().mapToLong(Job::id).toArray());
    }

    /** A request that came during the attempt keeps the job, as a new one. */
    void finish(Job job) {
        if (execute("delete from job" + STILL_LEASED + " and requests = ?", job.id(), job.attempts(), job.requests())
                == 0) {
            execute(
                    "update job set leased = false, due_at = now(), first_due_at = now()" + STILL_LEASED,
                    job.id(),
                    job.attempts());
        }
    }

    /** With no error, its retries start afresh. A request during the attempt may be why it failed, so then it does not wait. */
    void postpone(Job job, Duration delay, @Nullable String error) {
        execute("""
                update job set leased = false, last_error = ?, tried_since = case when ? then tried_since end,
                    due_at = case requests when ? then now() + ?::interval else now() end
                """ + STILL_LEASED, error, error != null, job.requests(), delay.toString(), job.id(), job.attempts());
    }

    Backlog backlogOf(String kind) {
        return jdbi.withHandle(db -> db.select("""
                select count(*) as waiting, greatest(extract(epoch from now() - min(first_due_at)), 0) as oldest_seconds
                from job where kind = ?
                """, kind).mapTo(Backlog.class).one());
    }

    private int execute(String sql, @Nullable Object... arguments) {
        return jdbi.withHandle(db -> db.execute(sql, arguments));
    }
}

package io.pinback.annotation.review.placement;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** The pages that need placing. What a replica leaves unfinished, any other takes up when its lease runs out. */
@ApplicationScoped
class PlacementQueue {
    private static final String WAITING = """
            from placement_task t join page p on p.id = t.page_id where coalesce(t.leased_until < now(), true)
            """;

    /** The lease doubles as the wait after a failure, and grows with each. */
    private static final String LEASE = """
            with next as materialized (
                select t.page_id, p.project_id %s
                order by p.project_id <= ?, p.project_id, t.requested_at limit 1 for no key update of t skip locked)
            update placement_task t
            set leased_until = now() + interval '1 minute' * least(attempts + 1, 60), attempts = attempts + 1
            from next where t.page_id = next.page_id
            returning next.project_id, t.page_id, t.requests, now() as leased_at
            """.formatted(WAITING);

    /** @param requests how many the page had had when it was leased */
    record Task(long projectId, long pageId, long requests, Instant leasedAt) {}

    private final Jdbi jdbi;

    PlacementQueue(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    void add(long pageId) {
        jdbi.useHandle(db -> db.execute("""
                insert into placement_task (page_id) values (?)
                on conflict (page_id) do update set requests = placement_task.requests + 1, attempts = 0
                """, pageId));
    }

    /** Projects take turns in the order of their ids. This is the oldest task of the next that has any. */
    Optional<Task> leaseAfter(long projectId) {
        return jdbi.withHandle(
                db -> db.select(LEASE, projectId).mapTo(Task.class).findOne());
    }

    void renew(Task task) {
        jdbi.useHandle(db -> db.execute("""
                update placement_task set leased_until = greatest(leased_until, now() + interval '1 minute')
                where page_id = ? and leased_until is not null
                """, task.pageId()));
    }

    /** A request that came during the work keeps the task. */
    void finish(Task task) {
        jdbi.useHandle(db -> db.execute(
                "delete from placement_task where page_id = ? and requests = ?", task.pageId(), task.requests()));
        jdbi.useHandle(db -> db.execute(
                "update placement_task set leased_until = null, requested_at = ? where page_id = ? and requests > ?",
                task.leasedAt(),
                task.pageId(),
                task.requests()));
    }

    /** Gives back a task that is partly done. */
    void release(Task task) {
        jdbi.useHandle(db -> db.execute(
                "update placement_task set leased_until = null, attempts = 0 where page_id = ?", task.pageId()));
    }

    /** Whether the page has been neither deleted nor requested again since the lease. */
    boolean isUnchanged(Task task) {
        return jdbi.withHandle(db -> db.select(
                        "select exists (select from placement_task where page_id = ? and requests = ?)",
                        task.pageId(),
                        task.requests())
                .mapTo(Boolean.class)
                .one());
    }

    boolean hasOtherProjectThan(long projectId) {
        return jdbi.withHandle(db -> db.select("select exists (select " + WAITING + "and p.project_id <> ?)", projectId)
                .mapTo(Boolean.class)
                .one());
    }

    /** Those of the pages that have a task which nobody holds. */
    List<Long> waitingAmong(List<Long> pageIds) {
        return jdbi.withHandle(db -> db.createQuery("select t.page_id " + WAITING + "and t.page_id = any (:pages)")
                .bindArray("pages", Long.class, pageIds)
                .mapTo(Long.class)
                .list());
    }
}

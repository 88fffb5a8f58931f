package io.pinback.annotation.review.feed;

import io.pinback.annotation.platform.db.Pruner;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Jdbi;

/**
 * Reads and prunes the stored changes. Each statement commits by itself: a transaction around one would keep the lock
 * under which changes are numbered.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.NEVER)
class ChangeLog {
    static final int DAYS_KEPT = 7;

    private final Jdbi jdbi;
    private final Pruner pruner;

    ChangeLog(Jdbi jdbi, Pruner pruner) {
        this.jdbi = jdbi;
        this.pruner = pruner;
    }

    /** The last position. Whatever has committed by now lies at or before it, and whatever commits later, after it. */
    long head() {
        return jdbi.withHandle(
                db -> db.select("select number_changes()").mapTo(Long.class).one());
    }

    List<Change> between(Set<Long> projectIds, long after, long upTo, int atMost) {
        return jdbi.withHandle(db -> db.createQuery("""
                        select position, project_id, page_id, screenshot_id, annotation_id, type, actor_id from change
                        where project_id = any (:projects) and position > :after and position <= :upTo
                        order by position limit :atMost
                        """)
                .bindArray("projects", Long.class, projectIds)
                .bind("after", after)
                .bind("upTo", upTo)
                .bind("atMost", atMost)
                .mapTo(Change.class)
                .list());
    }

    boolean isWholeAfter(long position) {
        return jdbi.withHandle(db -> db.select("select pruned <= ? from change_feed", position)
                .mapTo(Boolean.class)
                .one());
    }

    /** Records the pruning mark before deleting rows, so that no reader mistakes missing changes for none. */
    @Scheduled(every = "1h", delayed = "4m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void prune() {
        long expired = jdbi.withHandle(db -> db.select(
                        "select coalesce(max(position), 0) from change where created_at < now() - make_interval(days => ?)",
                        DAYS_KEPT)
                .mapTo(Long.class)
                .one());
        jdbi.useHandle(db -> db.execute("update change_feed set pruned = greatest(pruned, ?)", expired));
        pruner.deleteFrom("change", "position <= " + expired);
    }
}

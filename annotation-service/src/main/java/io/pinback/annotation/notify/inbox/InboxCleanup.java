package io.pinback.annotation.notify.inbox;

import io.pinback.annotation.identity.account.AccountDeletions;
import io.pinback.annotation.platform.db.Pruner;
import io.pinback.annotation.project.member.Memberships;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.jdbi.v3.core.Jdbi;

/** Removes from inboxes what is old, what a person may no longer see, and the names of deleted accounts. */
@ApplicationScoped
class InboxCleanup {
    private final Jdbi jdbi;
    private final Pruner pruner;

    InboxCleanup(Jdbi jdbi, Pruner pruner) {
        this.jdbi = jdbi;
        this.pruner = pruner;
    }

    /** Locked rows are skipped: they are being deleted, or stay hidden because the inbox shows only a member's projects. */
    void withdraw(@Observes Memberships.Left left) {
        jdbi.useHandle(db -> db.execute("""
                delete from notification where id in (
                    select id from notification where person_id = ? and project_id = ? for update skip locked)
                """, left.personId(), left.project().id()));
    }

    /** Most rows that format 2 stored have no actor's id. Their actor is the author of the text or the approval, or goes by name. */
    void rename(@Observes AccountDeletions.NameErased erased) {
        jdbi.useHandle(db -> db.createUpdate("""
                update notification set actor_name = :name
                where coalesce(actor_id = :id,
                      (annotation_id, entry_id) in (
                          select annotation_id, id from entry
                          where coalesce('user/' || person_id, 'agent/' || agent_key_id) = :id
                          union all select id, 0 from annotation
                          where coalesce(synced_by_id, 'user/' || person_id, 'agent/' || agent_key_id) = :id)
                      or (action = 'APPROVED' and approval_id in (select id from approval where 'user/' || person_id = :id))
                      or (action = 'APPROVAL_STALE' and actor_name = :formerName))
                """)
                .bind("id", erased.author().id())
                .bind("name", erased.author().name())
                .bind("formerName", erased.formerName())
                .execute());
    }

    @Scheduled(every = "1h", delayed = "3m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void prune() {
        pruner.deleteFrom("notification", "created_at < now() - interval '90 days'");
    }
}

package io.pinback.annotation.notify.inbox;

import static java.util.Objects.requireNonNullElse;

import io.pinback.annotation.identity.account.Author;
import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.caller.Scope;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.db.Pagination;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.project.guest.Guest;
import io.pinback.annotation.review.approval.Approvable;
import io.pinback.annotation.review.thread.AnnotationQueries;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/**
 * A person's inbox. It shows only the projects of which they are a member now. A connected app may read it, and marks
 * nothing as read, which would keep those notifications out of the person's digest.
 */
@ApplicationScoped
@Transactional
public class Notifications {
    /** Skips locked rows, which are being changed anyway. Waiting could deadlock with the deletion of their page. */
    private static final String MARK_READ = """
            update notification set read = true
            where id in (select id from notification where %s and not read for no key update skip locked)
            """;

    private static final String OWN = """
            from notification n join membership m on m.person_id = n.person_id and m.project_id = n.project_id
            where n.person_id = :person and n.project_id = coalesce(:project, n.project_id)
            """;

    public record NotificationList(List<NotificationView> notifications, long unreadCount, Pagination pagination) {}

    public record MarkedRead(boolean success, long unreadCount) {}

    /** A thread, up to and including the change of that number. */
    public record Position(long id, long sequence) {}

    /** Fired inside the transaction in which a person marks threads as read. */
    public record Seen(Author reader, List<Position> threads) {}

    private final AnnotationQueries annotations;
    private final Jdbi jdbi;
    private final Links links;
    private final Event<Seen> seen;

    Notifications(AnnotationQueries annotations, Jdbi jdbi, Links links, Event<Seen> seen) {
        this.annotations = annotations;
        this.jdbi = jdbi;
        this.links = links;
        this.seen = seen;
    }

    /** Newest first. */
    public NotificationList list(Caller caller, boolean onlyUnread, Paging paging) {
        String wanted = onlyUnread ? OWN + "and not n.read" : OWN;
        List<NotificationView> found = jdbi.withHandle(db -> own(caller, db.createQuery("""
                select n.*, p.name as project_name, coalesce(a.text, v.title) as annotation_text,
                       :base || coalesce('/annotations/' || a.id, '/decks/' || v.deck_id, '/snapshots/' || v.snapshot_id) as url,
                       case when n.action = 'APPROVED' then v.override_reason when n.entry_id = 0 then a.text else e.body end as text
                from (select n.* %s order by n.created_at desc, n.id desc limit :limit offset :offset) n
                join project p on p.id = n.project_id
                left join annotation a on a.id = n.annotation_id
                left join approval v on v.id = n.approval_id
                left join entry e on e.id = n.entry_id
                order by n.created_at desc, n.id desc
                """.formatted(wanted)))
                .bind("base", links.base())
                .bind("limit", paging.limit())
                .bind("offset", paging.offset())
                .mapTo(NotificationView.class)
                .list());
        long unread = unreadCount(caller);
        return new NotificationList(found, unread, paging.among(onlyUnread ? unread : count(caller, OWN)));
    }

    /** The project's threads of which the caller has unread notifications. A guest has none. */
    public Set<Long> unreadThreads(Caller caller, long projectId) {
        return caller instanceof Caller.Guest
                ? Set.of()
                : jdbi.withHandle(db -> own(
                                caller,
                                db.createQuery("select n.annotation_id " + OWN
                                        + "and not n.read and n.project_id = :shown and n.approval_id is null"))
                        .bind("shown", projectId)
                        .mapTo(Long.class)
                        .set());
    }

    /** The threads that were resolved since the caller last looked at them, and still are, earliest first. */
    public List<Long> resolvedUnseen(Caller caller, long projectId) {
        return jdbi.withHandle(db -> own(caller, db.createQuery("select n.annotation_id " + OWN + """
        and not n.read and n.project_id = :shown and n.action = 'RESOLVED'
        and (select status from annotation where id = n.annotation_id) = 'RESOLVED'
        group by n.annotation_id order by min(n.id)
        """))
                .bind("shown", projectId)
                .mapTo(Long.class)
                .list());
    }

    public long unreadCount(Caller caller) {
        return count(caller, OWN + "and not n.read");
    }

    /**
     * Marks a thread as read.
     *
     * @param upTo the sequence that the person was shown, so that what came a moment later stays unread; null for all
     */
    public MarkedRead markSeen(Caller caller, long annotationId, @Nullable Long upTo) {
        long latest = annotations.get(caller, annotationId).sequence();
        long sequence = Math.max(1, Math.min(latest, requireNonNullElse(upTo, latest)));
        if (caller instanceof Caller.Guest guest) {
            return reportForGuest(guest, new Position(annotationId, sequence));
        }
        long person = caller.self();
        jdbi.useHandle(db -> db.execute(
                MARK_READ.formatted("annotation_id = ? and person_id = ? and sequence <= ?"),
                annotationId,
                person,
                sequence));
        return report(caller, List.of(new Position(annotationId, sequence)));
    }

    /** For someone who is looking at the deck or the snapshot. */
    public void markApprovalsRead(Caller caller, Approvable subject) {
        jdbi.useHandle(db -> db.execute(
                MARK_READ.formatted("person_id = ? and approval_id in (select id from approval where %s = ?)"
                        .formatted(subject.column())),
                caller.self(),
                subject.id()));
    }

    public MarkedRead markAllRead(Caller caller) {
        long person = caller.self();
        return report(
                caller,
                jdbi.withHandle(db -> db.select("""
                with marked as (%s returning *)
                select annotation_id as id, max(sequence) as sequence from marked where approval_id is null group by annotation_id
                """.formatted(MARK_READ.formatted("person_id = ?")), person)
                        .mapTo(Position.class)
                        .list()));
    }

    private MarkedRead report(Caller caller, List<Position> threads) {
        seen.fire(new Seen(Person.<Person>findById(caller.self()).asAuthor(links), threads));
        return new MarkedRead(true, unreadCount(caller));
    }

    /** A guest has no inbox, but perhaps a digest. */
    private MarkedRead reportForGuest(Caller.Guest guest, Position thread) {
        Guest.<Guest>findById(guest.guestId())
                .profile()
                .ifPresent(reader -> seen.fire(new Seen(reader.asAuthor(links), List.of(thread))));
        return new MarkedRead(true, 0);
    }

    private long count(Caller caller, String from) {
        return jdbi.withHandle(db -> own(caller, db.createQuery("select count(*) " + from))
                .mapTo(Long.class)
                .one());
    }

    private static Query own(Caller caller, Query query) {
        return query.bind("person", caller.personFor(Scope.MCP_READ))
                .bindByType("project", caller.onlyProject().orElse(null), Long.class);
    }
}

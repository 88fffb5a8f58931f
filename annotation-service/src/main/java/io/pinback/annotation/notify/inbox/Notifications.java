package io.pinback.annotation.notify.inbox;

import static java.util.Objects.requireNonNullElse;

import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.db.Pagination;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.review.thread.AnnotationQueries;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** A person's inbox. It shows only the projects of which they are a member now. */
@ApplicationScoped
@Transactional
public class Notifications {
    private static final String OWN = """
            from notification n join membership m on m.person_id = n.person_id and m.project_id = n.project_id
            where n.person_id = :person
            """;

    public record NotificationList(List<NotificationView> notifications, long unreadCount, Pagination pagination) {}

    public record MarkedRead(boolean success, long unreadCount) {}

    /** A thread, up to and including the change of that number. */
    public record Position(long id, long sequence) {}

    /** Fired inside the transaction in which a person marks threads as read. */
    public record Seen(Person person, List<Position> threads) {}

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
        long person = caller.self();
        String wanted = onlyUnread ? OWN + "and not n.read" : OWN;
        List<NotificationView> found = jdbi.withHandle(db -> db.createQuery("""
                select n.*, p.name as project_name, a.text as annotation_text, :links || a.id as url,
                       case when n.entry_id = 0 then a.text else e.body end as text
                from (select n.* %s order by n.created_at desc, n.id desc limit :limit offset :offset) n
                join project p on p.id = n.project_id
                join annotation a on a.id = n.annotation_id
                left join entry e on e.id = n.entry_id
                order by n.created_at desc, n.id desc
                """.formatted(wanted))
                .bind("person", person)
                .bind("links", links.annotations())
                .bind("limit", paging.limit())
                .bind("offset", paging.offset())
                .mapTo(NotificationView.class)
                .list());
        long unread = unreadCount(caller);
        return new NotificationList(found, unread, paging.among(onlyUnread ? unread : count(person, OWN)));
    }

    public long unreadCount(Caller caller) {
        return count(caller.self(), OWN + "and not n.read");
    }

    /**
     * Marks a thread as read.
     *
     * @param upTo the sequence that the person was shown, so that what came a moment later stays unread; null for all
     */
    public MarkedRead markSeen(Caller caller, long annotationId, @Nullable Long upTo) {
        long latest = annotations.get(caller, annotationId).sequence();
        long sequence = Math.max(1, Math.min(latest, requireNonNullElse(upTo, latest)));
        long person = caller.self();
        jdbi.useHandle(db -> db.execute(
                "update notification set read = true where annotation_id = ? and person_id = ? and sequence <= ? and not read",
                annotationId,
                person,
                sequence));
        return report(caller, List.of(new Position(annotationId, sequence)));
    }

    public MarkedRead markAllRead(Caller caller) {
        long person = caller.self();
        return report(
                caller,
                jdbi.withHandle(
                        db -> db.select("""
                with marked as (update notification set read = true where person_id = ? and not read returning *)
                select annotation_id as id, max(sequence) as sequence from marked group by annotation_id
                """, person).mapTo(Position.class).list()));
    }

    private MarkedRead report(Caller caller, List<Position> threads) {
        seen.fire(new Seen(Person.findById(caller.self()), threads));
        return new MarkedRead(true, unreadCount(caller));
    }

    private long count(long person, String from) {
        return jdbi.withHandle(db -> db.createQuery("select count(*) " + from)
                .bind("person", person)
                .mapTo(Long.class)
                .one());
    }
}

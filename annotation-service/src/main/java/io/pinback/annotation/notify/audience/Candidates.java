package io.pinback.annotation.notify.audience;

import io.pinback.annotation.identity.account.DigestProfile;
import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.review.approval.ApprovalChange;
import io.pinback.annotation.review.approval.ApprovalView;
import io.pinback.annotation.review.change.ChangeKind;
import io.pinback.annotation.review.thread.AnnotationView;
import io.pinback.annotation.review.thread.ChangedThread;
import io.pinback.annotation.review.thread.ThreadChange;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.Nested;
import org.jspecify.annotations.Nullable;

/**
 * Reads who has to do with a thread or an approval. Each query lists people's ties to it, where a tie is the name of a
 * {@link Reason}, or {@code MUTED}, or {@code NAMED} for someone whom the text names.
 *
 * <p>Each is one statement, so that a person's version from after their removal is never paired with their access from before
 * it. digest-service would conclude that they had rejoined.
 */
@ApplicationScoped
class Candidates {
    /** The first of a person's ties that is among the kind's {@code :reasons}. Null if none is, or they muted the thread. */
    private static final String REASON = """
            case when not bool_or(tie = 'MUTED')
                 then (:reasons::text[])[min(array_position(:reasons::text[], tie))] end as reason
            """;

    private static final String TIED_MEMBERS = """
            select p.id, p.version + (select skipped from continuity) as version,
                   p.email, p.address_proof, p.name, p.disabled, p.deleted, p.time_zone, p.cadence, p.daily_at,
                   p.replies, p.skip_seen, p.unsubscribe_token, %s
            from ties
            join membership m on m.person_id = ties.person_id and m.project_id = :project
            join person p on p.id = ties.person_id
            group by p.id
            """.formatted(REASON);

    private static final String THREAD_MEMBERS = """
            with ties (person_id, tie) as (
                select :author::bigint, 'AUTHOR'
                union select person_id, 'PARTICIPANT' from entry where annotation_id = :annotation and action <> 'RESOLVED'
                union select person_id, 'PARTICIPANT' from mention where annotation_id = :annotation
                union select person_id, replace(state, 'FOLLOWING', 'PARTICIPANT') from thread_subscription
                      where annotation_id = :annotation
                union select person_id, 'WATCHING' from project_watch where project_id = :project
                union select id, 'NAMED' from person where email = any (:named))
            %s order by bool_or(tie = 'AUTHOR') desc, p.id
            """.formatted(TIED_MEMBERS);

    private static final String APPROVAL_MEMBERS = """
            with ties (person_id, tie) as (
                select :approver::bigint, 'AUTHOR'
                union select person_id, 'PARTICIPANT' from membership where project_id = :project and role = 'OWNER'
                union select publisher_id, 'PARTICIPANT' from deck_version where deck_id = :deck
                union select person_id, 'WATCHING' from project_watch where project_id = :project)
            %s order by p.id
            """.formatted(TIED_MEMBERS);

    /** Guests have no inbox, so only those with a confirmed address count. */
    private static final String THREAD_GUESTS = """
            with ties (guest_id, tie) as (
                select :author::bigint, 'AUTHOR'
                union select guest_id, 'PARTICIPANT' from entry where annotation_id = :annotation and action <> 'RESOLVED'
                union select guest_id, replace(state, 'FOLLOWING', 'PARTICIPANT') from guest_subscription
                      where annotation_id = :annotation)
            select * from (
                select g.id, g.version + (select skipped from continuity) as version,
                       g.email, g.name, g.time_zone, g.cadence, g.unsubscribed, g.unsubscribe_token, g.return_token, %s
                from ties join guest g on g.id = ties.guest_id
                where g.email is not null and exists (
                    select from guest_page
                    where guest_id = g.id and page_id = (select page_id from screenshot where id = :screenshot))
                group by g.id) tied
            where reason is not null order by id = :author::bigint desc, id
            """.formatted(REASON);

    /** @param reason why they hear of this kind of change without being mentioned; null if they do not */
    record Candidate(@Nested DigestProfile person, @Nullable Reason reason) {}

    private final Jdbi jdbi;

    Candidates(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** @param named the addresses that the text names */
    List<Candidate> members(ThreadChange change, Set<String> named) {
        ChangedThread thread = change.thread();
        return jdbi.withHandle(db -> db.createQuery(THREAD_MEMBERS)
                .bindArray("reasons", String.class, Reason.namesFor(change.kind()))
                .bindByType("author", thread.author().map(Person::id).orElse(null), Long.class)
                .bind("annotation", thread.annotation().id())
                .bind("project", thread.annotation().projectId())
                .bindArray("named", String.class, named)
                .mapTo(Candidate.class)
                .list());
    }

    List<Candidate> members(ApprovalChange change) {
        ApprovalView approval = change.approval();
        return jdbi.withHandle(db -> db.createQuery(APPROVAL_MEMBERS)
                .bindArray("reasons", String.class, Reason.namesFor(change.kind()))
                .bind("approver", approval.personId())
                .bind("deck", approval.deckId())
                .bind("project", approval.projectId())
                .mapTo(Candidate.class)
                .list());
    }

    /** A guest sees only screenshots, and can neither watch a project nor be mentioned. */
    List<Recipients.Guest> guests(ThreadChange change) {
        AnnotationView annotation = change.thread().annotation();
        ChangeKind kind = change.kind();
        if (annotation.screenshotId() == null || !(Reason.AUTHOR.hearsOf(kind) || Reason.PARTICIPANT.hearsOf(kind))) {
            return List.of();
        }
        return jdbi.withHandle(db -> db.createQuery(THREAD_GUESTS)
                .bindArray("reasons", String.class, Reason.namesFor(kind))
                .bindByType("author", Caller.Guest.idIn(annotation.authorId()).orElse(null), Long.class)
                .bind("annotation", annotation.id())
                .bind("screenshot", annotation.screenshotId())
                .mapTo(Recipients.Guest.class)
                .list());
    }
}

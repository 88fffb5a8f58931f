package io.pinback.annotation.project.guest;

import io.pinback.annotation.identity.account.Author;
import io.pinback.annotation.identity.credential.CredentialsEnded;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.project.Project;
import io.pinback.annotation.project.Projects;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.Jdbi;

/**
 * Ends share links, with no check of permission. Access ends with the link's row, or at its time. What is left to do
 * here is to stop the mail that waits for its guests.
 */
@ApplicationScoped
public class LinkEndings {
    private static final String LOSING_PAGES = """
            select a.guest_id from admission a join share_link ending on ending.id = a.share_link_id
            where ending.id = ? and not exists (
                select from guest_link other
                where other.guest_id = a.guest_id and other.project_id = ending.project_id
                  and other.share_link_id <> ending.id and other.deck_id is not distinct from ending.deck_id
                  and (other.page_id is null or other.page_id = ending.page_id))
            order by a.guest_id
            """;

    /** Fired inside the transaction, with the last version of the guest that had the link. */
    public record AccessLost(Project project, Author guest) {}

    private final Jdbi jdbi;
    private final Links links;
    private final Event<AccessLost> lost;

    LinkEndings(Jdbi jdbi, Links links, Event<AccessLost> lost) {
        this.jdbi = jdbi;
        this.links = links;
        this.lost = lost;
    }

    /** The lock waits for a guest who is being admitted, and keeps two replicas from both ending the link. */
    @Transactional
    void end(long linkId) {
        // Locks the project, or each of two links that end at once would assume that the other still gives access.
        ids(
                "select p.id from share_link l join project p on p.id = l.project_id where l.id = ? for no key update of p",
                linkId);
        for (long projectId : ids("select project_id from share_link where id = ? for update", linkId)) {
            for (long guestId : ids(LOSING_PAGES, linkId)) {
                Guest guest = Guest.locked(guestId);
                guest.profile()
                        .ifPresent(
                                last -> lost.fire(new AccessLost(Project.findById(projectId), last.asAuthor(links))));
                // Raises the version, so that digest-service keeps what the guest hears later through another link.
                guest.countChange();
            }
            jdbi.useHandle(db -> db.execute("delete from share_link where id = ?", linkId));
        }
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void endExpired() {
        try {
            ids("select id from share_link where expires_at <= now() order by expires_at limit 100")
                    .forEach(this::end);
        } catch (ConnectionException databaseDown) {
            // The readiness check reports the outage, and the next run ends these links.
        }
    }

    void endAllOf(@Observes Projects.Deleting project) {
        ids("select id from share_link where project_id = ? order by id", project.projectId())
                .forEach(this::end);
    }

    /** For a deck that is about to be deleted. */
    public void endAllTo(long deckId) {
        ids("select id from share_link where deck_id = ? order by id", deckId).forEach(this::end);
    }

    /** Whoever held the account before may have kept the links that they made. */
    void endAllBy(@Observes CredentialsEnded maker) {
        if (maker.mayHaveChangedHands()) {
            ids("select id from share_link where creator_id = ? order by id", maker.personId())
                    .forEach(this::end);
        }
    }

    private List<Long> ids(String query, Object... arguments) {
        return jdbi.withHandle(
                db -> db.select(query, arguments).mapTo(Long.class).list());
    }
}

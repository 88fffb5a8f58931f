package io.pinback.annotation.project.guest;

import io.pinback.annotation.identity.account.Author;
import io.pinback.annotation.identity.account.ForgottenAddresses;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.project.Projects;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** Of a guest who can never come back, only the name stays, and only while a thread shows it. */
@ApplicationScoped
public class GuestErasure {
    private static final String SILENT = """
            not exists (select from annotation where guest_id = guest.id)
            and not exists (select from entry where guest_id = guest.id)
            """;

    /** A guest with no link may yet get a new one, while their session and one of their projects last. */
    private static final String TO_ERASE = """
            select id from guest
            where not exists (select from admission where guest_id = guest.id)
              and not (exists (select from guest_session where guest_id = guest.id)
                       and exists (select from guest_project where guest_id = guest.id))
              and (coalesce(email, unconfirmed_email) is not null or %s)
            """.formatted(SILENT);

    /** Fired inside the transaction, for a guest whose name stays. */
    public record AddressErased(Author guest) {}

    private final ForgottenAddresses addresses;
    private final Links links;
    private final Jdbi jdbi;
    private final Event<AddressErased> erased;

    GuestErasure(ForgottenAddresses addresses, Links links, Jdbi jdbi, Event<AddressErased> erased) {
        this.addresses = addresses;
        this.links = links;
        this.jdbi = jdbi;
        this.erased = erased;
    }

    /** After the project's links and threads have gone. */
    void eraseWith(@Observes @Priority(Interceptor.Priority.LIBRARY_AFTER) Projects.Deleting project) {
        ids("delete from guest_project where project_id = ? returning guest_id", project.projectId()).stream()
                .sorted()
                .forEach(this::eraseIfGone);
    }

    @Scheduled(every = "1h", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void eraseAllWhoAreGone() {
        ids(TO_ERASE).forEach(id -> QuarkusTransaction.requiringNew().run(() -> eraseIfGone(id)));
    }

    /**
     * Locks before checking. Otherwise, when two projects are deleted at once, each would see the other and keep the
     * guest.
     */
    private void eraseIfGone(long id) {
        if (ids("select id from guest where id = ? for update", id).isEmpty()
                || ids(TO_ERASE + "and id = ?", id).isEmpty()) {
            return;
        }
        jdbi.useHandle(db -> db.execute(
                "delete from link_mail where link_hash = (select confirmation_hash from guest where id = ?)", id));
        Guest guest = Guest.locked(id);
        Optional<GuestProfile> confirmed = guest.profile();
        if (ids("select id from guest where id = ? and " + SILENT, id).isEmpty()) {
            guest.moveTo(null);
            guest.countChange();
            erased.fire(new AddressErased(guest.asAuthor(links)));
        } else {
            guest.delete();
        }
        Guest.flush();
        confirmed.ifPresent(profile -> addresses.forget(profile.email()));
    }

    private List<Long> ids(String query, Object... arguments) {
        return jdbi.withHandle(
                db -> db.select(query, arguments).mapTo(Long.class).list());
    }
}

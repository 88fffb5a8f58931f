package io.pinback.annotation.notify.channel.digest;

import io.pinback.annotation.identity.account.AccountDeletions;
import io.pinback.annotation.identity.account.Author;
import io.pinback.annotation.identity.account.ForgottenAddresses;
import io.pinback.annotation.identity.account.Profiles;
import io.pinback.annotation.notify.inbox.Notifications;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.outbox.Outbox;
import io.pinback.annotation.project.Project;
import io.pinback.annotation.project.guest.GuestErasure;
import io.pinback.annotation.project.guest.GuestProfiles;
import io.pinback.annotation.project.guest.LinkEndings;
import io.pinback.annotation.project.member.Memberships;
import io.pinback.blockedaddresses.BlockChange;
import io.pinback.blockedaddresses.BlockEvents;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;

/** Reports the changes to people that decide whether, when and where they are mailed. */
@ApplicationScoped
class PeopleEvents {
    private static final int THREADS_PER_RECORD = 1_000;

    record ThreadsSeen(Author author, List<Notifications.Position> annotations) {}

    record AuthorUpdated(Author author) {}

    record AccessRevoked(Author author, Project.Reference project) {}

    private final Outbox outbox;
    private final Links links;

    PeopleEvents(Outbox outbox, Links links) {
        this.outbox = outbox;
        this.links = links;
    }

    void changed(@Observes Profiles.Changed changed) {
        updated(changed.author());
    }

    void guestChanged(@Observes GuestProfiles.Changed changed) {
        updated(changed.guest());
    }

    void accountErased(@Observes AccountDeletions.NameErased erased) {
        erased(erased.author());
    }

    void guestErased(@Observes GuestErasure.AddressErased erased) {
        erased(erased.guest());
    }

    void addressForgotten(@Observes ForgottenAddresses.Forgotten forgotten) {
        outbox.append("address.forgotten", "address/" + forgotten.sha256(), forgotten);
    }

    void blockChanged(@Observes BlockChange change) {
        outbox.append(BlockEvents.typeOf(change), BlockEvents.keyOf(change), change.fields());
    }

    void left(@Observes Memberships.Left left) {
        revoked(left.author(), left.project());
    }

    void linkEnded(@Observes LinkEndings.AccessLost lost) {
        revoked(lost.guest(), lost.project());
    }

    void seen(@Observes Notifications.Seen seen) {
        Author reader = seen.reader();
        var threads = new Chunks<>(seen.threads(), THREADS_PER_RECORD);
        for (int i = 0; i < threads.count(); i++) {
            outbox.append("threads.seen", reader.id(), new ThreadsSeen(reader, threads.get(i)));
        }
    }

    private void updated(Author person) {
        outbox.append("author.updated", person.id(), new AuthorUpdated(person));
    }

    private void erased(Author person) {
        outbox.append("author.erased", person.id(), new AuthorUpdated(person));
    }

    private void revoked(Author person, Project project) {
        outbox.append("access.revoked", person.id(), new AccessRevoked(person, project.reference(links)));
    }
}

package io.pinback.annotation.notify.events;

import io.pinback.annotation.identity.account.Author;
import io.pinback.annotation.identity.account.Profiles;
import io.pinback.annotation.notify.inbox.Notifications;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.outbox.Outbox;
import io.pinback.annotation.project.Project;
import io.pinback.annotation.project.member.Memberships;
import io.pinback.plumbing.block.BlockChange;
import io.pinback.plumbing.block.BlockEvents;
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
        outbox.append("author.updated", changed.author().id(), new AuthorUpdated(changed.author()));
    }

    void blockChanged(@Observes BlockChange change) {
        outbox.append(BlockEvents.typeOf(change), BlockEvents.keyOf(change), change.fields());
    }

    void left(@Observes Memberships.Left left) {
        outbox.append(
                "access.revoked",
                left.author().id(),
                new AccessRevoked(left.author(), left.project().reference(links)));
    }

    void seen(@Observes Notifications.Seen seen) {
        Author reader = seen.person().asAuthor(links);
        Chunks.of(seen.threads(), THREADS_PER_RECORD)
                .forEach(threads -> outbox.append("threads.seen", reader.id(), new ThreadsSeen(reader, threads)));
    }
}

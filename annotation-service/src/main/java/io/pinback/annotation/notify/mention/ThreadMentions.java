package io.pinback.annotation.notify.mention;

import io.pinback.annotation.identity.account.DigestProfile;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.review.thread.ThreadChange;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Finds whom a change's text names, and remembers them, so that each text notifies a person at most once. */
@ApplicationScoped
public class ThreadMentions {
    private final Participants participants;
    private final Jdbi jdbi;

    ThreadMentions(Participants participants, Jdbi jdbi) {
        this.participants = participants;
        this.jdbi = jdbi;
    }

    /** The addresses that the text now names. They need not be members'. */
    public Set<String> addressesIn(ThreadChange change) {
        return addressesIn(change, change.text().body());
    }

    /** Returns the ids of those whom the text names for the first time. */
    public Set<Long> recordNew(ThreadChange change, List<DigestProfile> mentioned) {
        Set<String> namedBefore = addressesIn(change, change.text().previous());
        List<Long> added = mentioned.stream()
                .filter(person -> !namedBefore.contains(person.email()))
                .map(DigestProfile::id)
                .toList();
        if (added.isEmpty()) {
            return Set.of();
        }
        return jdbi.withHandle(db -> db.createQuery("""
                insert into mention (annotation_id, entry_id, person_id) select :annotation, :text, unnest(:people)
                on conflict do nothing returning person_id
                """)
                .bind("annotation", change.thread().annotation().id())
                .bind("text", change.text().id())
                .bindArray("people", Long.class, added)
                .mapTo(Long.class)
                .set());
    }

    private Set<String> addressesIn(ThreadChange change, @Nullable String text) {
        return Caller.isGuest(change.actor().id())
                ? participants.addressesNamedIn(change.thread().annotation().id(), text)
                : Mentions.addressesIn(text);
    }
}

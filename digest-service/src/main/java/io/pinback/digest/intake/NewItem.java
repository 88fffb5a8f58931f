package io.pinback.digest.intake;

import io.pinback.digest.domain.SkipReason;
import io.pinback.digest.domain.Why;
import io.pinback.digest.intake.Event.AudienceEntry;
import io.pinback.digest.intake.Event.Change;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One change for one person, about to be stored.
 *
 * @param skip by the rules that need no other event. The rest are applied when the window closes
 */
record NewItem(Change change, AudienceEntry entry, @Nullable SkipReason skip) {

    record Key(UUID eventId, String recipientId) {}

    /** One item for each recipient, and always one for the author, whose items serve as the thread's history. */
    static List<NewItem> allOf(Change change, Instant historyBefore) {
        boolean history = change.time().isBefore(historyBefore);
        List<NewItem> items = new ArrayList<>();
        for (AudienceEntry listed : change.audience().entries()) {
            SkipReason skip = change.isBy(listed.recipient()) ? SkipReason.OWN_ACTION : null;
            items.add(new NewItem(change, listed, history ? SkipReason.HISTORY : skip));
        }
        if (!change.audience().continued() && items.stream().noneMatch(NewItem::forAuthor)) {
            var author = new AudienceEntry(change.author(), false, Why.AUTHOR, null, null, null, null);
            items.add(new NewItem(change, author, history ? SkipReason.HISTORY : skipForUnlistedAuthor(change)));
        }
        return items;
    }

    Key key() {
        return new Key(change.id(), entry.recipient().id());
    }

    Event.OwnLinks links() {
        return Objects.requireNonNullElseGet(
                entry.links(),
                () -> new Event.OwnLinks(change.subjectUrl(), change.project().url()));
    }

    boolean forAuthor() {
        return entry.recipient().id().equals(change.author().id());
    }

    private static @Nullable SkipReason skipForUnlistedAuthor(Change change) {
        if (!change.kind().isNewsToAuthor()) {
            return SkipReason.NOT_NEWS;
        }
        if (change.isBy(change.author())) {
            return SkipReason.OWN_ACTION;
        }
        if (!change.authorIsMember()) {
            return SkipReason.NOT_MEMBER;
        }
        return change.author().email() == null ? SkipReason.NO_ADDRESS : SkipReason.MUTED;
    }
}

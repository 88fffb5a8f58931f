package io.pinback.digest.rules;

import io.pinback.digest.domain.Why;
import io.pinback.digest.kind.Kind;
import io.pinback.digest.kind.Section;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One event for one recipient, as far as the rules need to know it.
 *
 * @param forAuthor whether the recipient wrote the annotation, or gave the approval
 * @param mentioned whether its text mentions the recipient, as it now reads
 * @param why the reason that holds without a mention, if any does
 * @param seen whether the recipient has seen the thread up to this event
 * @param revoked whether the recipient has left the project since
 * @param erased whether its subject's text is gone, which is the only sign of a deleted approval or project
 * @param section where sealing has put it, if it has
 */
public record Item(
        ThreadEvent event,
        String recipientId,
        long projectId,
        boolean forAuthor,
        boolean mentioned,
        @Nullable Why why,
        boolean seen,
        boolean revoked,
        boolean erased,
        @Nullable Section section,
        Instant receivedAt) {

    public boolean waitsIn(Instant windowEnd) {
        return receivedAt.isBefore(windowEnd);
    }

    Kind kind() {
        return event.kind();
    }

    /** For when another item has brought a mention into the same text. */
    Item asMention() {
        return new Item(
                event, recipientId, projectId, forAuthor, true, why, seen, revoked, erased, section, receivedAt);
    }
}

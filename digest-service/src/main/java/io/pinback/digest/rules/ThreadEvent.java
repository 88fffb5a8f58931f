package io.pinback.digest.rules;

import io.pinback.digest.kind.Kind;
import io.pinback.digest.kind.Subject;
import java.util.Comparator;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What happened to a subject, whoever hears of it. The events of one subject are its thread.
 *
 * @param textId the comment that it adds, edits or deletes, or 0 for the annotation's own text. Null if it has no text
 * @param replyId the reply that it is, or that it shows
 */
public record ThreadEvent(
        UUID id,
        Subject subject,
        long sequence,
        Kind kind,
        @Nullable String actorId,
        @Nullable Long textId,
        @Nullable Long replyId) {

    static final Comparator<ThreadEvent> IN_SEQUENCE =
            Comparator.comparingLong(ThreadEvent::sequence).thenComparing(ThreadEvent::id);

    boolean isAfter(ThreadEvent other) {
        return IN_SEQUENCE.compare(this, other) > 0;
    }

    boolean isBy(String personId) {
        return personId.equals(actorId);
    }
}

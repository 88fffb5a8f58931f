package io.pinback.digest.rules;

import io.pinback.digest.domain.ItemKind;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One event of a thread, as far as the rules need to know it.
 *
 * @param revoked whether the author has left the project since
 */
public record Item(
        UUID eventId,
        String authorId,
        long projectId,
        long annotationId,
        long sequence,
        ItemKind kind,
        boolean byAuthor,
        boolean revoked,
        boolean pending,
        @Nullable UUID batchKey,
        Instant receivedAt) {

    boolean isReply() {
        return kind == ItemKind.REPLY;
    }

    public boolean waitsIn(Instant windowEnd) {
        return pending && receivedAt.isBefore(windowEnd);
    }
}

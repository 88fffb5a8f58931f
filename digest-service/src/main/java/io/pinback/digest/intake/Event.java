package io.pinback.digest.intake;

import io.pinback.digest.domain.Cadence;
import io.pinback.digest.domain.ItemKind;
import io.pinback.plumbing.block.BlockChange;
import java.time.Instant;
import java.time.LocalTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An event of a type that this service knows. */
sealed interface Event {

    /** It carries an author's settings as they then were. */
    sealed interface WithAuthor extends Event {
        Author author();
    }

    record BlockChanged(BlockChange change) implements Event {}

    record AuthorUpdated(Author author) implements WithAuthor {}

    record AccessRevoked(Author author, long projectId) implements WithAuthor {}

    /** Something happened to an annotation. A deletion has no actor, place or remark. */
    record Change(
            UUID id,
            ItemKind kind,
            Instant time,
            Author author,
            boolean authorIsMember,
            Project project,
            Annotation annotation,
            @Nullable Actor actor,
            @Nullable Place place,
            @Nullable Remark remark)
            implements WithAuthor {

        /** What an agent key does never counts as the author's own action, even on an annotation that the key wrote. */
        boolean byAuthor() {
            return actor != null
                    && actor.id().equals(author.id())
                    && !actor.id().startsWith("agent/");
        }
    }

    record Author(
            String id,
            long version,
            @Nullable String email,
            String name,
            String timeZone,
            Cadence cadence,
            LocalTime dailyAt,
            boolean replies,
            @Nullable String unsubscribeUrl,
            @Nullable String settingsUrl) {}

    record Actor(String id, String name) {}

    record Project(long id, String name, String url) {}

    record Place(String id, String name, @Nullable String detail) {}

    record Annotation(
            long id,
            long sequence,
            String text,
            String url,
            @Nullable String thumbnailUrl) {}

    /** What the mail quotes: a reply, or a resolution's note where there is no reply. */
    record Remark(String body, String by) {}
}

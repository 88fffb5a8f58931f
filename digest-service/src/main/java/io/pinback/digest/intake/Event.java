package io.pinback.digest.intake;

import io.pinback.blockedaddresses.BlockChange;
import io.pinback.digest.domain.Cadence;
import io.pinback.digest.domain.ItemKind;
import io.pinback.digest.domain.Why;
import io.pinback.digest.erasure.Erasure;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An event of a type that this service knows. */
sealed interface Event {

    /** It carries people's settings as they then were. */
    sealed interface WithAuthor extends Event {
        Author author();

        default Stream<Author> people() {
            return Stream.of(author());
        }

        /** The ids of all whose names it holds. */
        default Stream<String> namedIds() {
            return people().map(Author::id);
        }
    }

    record BlockChanged(BlockChange change) implements Event {}

    record AuthorUpdated(Author author) implements WithAuthor {}

    /** All that may be kept of this author is what the event holds. */
    record AuthorErased(Author author) implements WithAuthor {}

    record Erased(Erasure erasure) implements Event {}

    record AccessRevoked(Author author, long projectId) implements WithAuthor {}

    /** The person has seen each thread up to and including a sequence. */
    record ThreadsSeen(Author author, List<Position> threads) implements WithAuthor {}

    record Position(long annotationId, long sequence) {}

    /**
     * Something happened to an annotation. A deletion has no actor or place.
     *
     * @param id that of the first record, where the audience takes several
     * @param reply the reply that was added, edited or deleted, or the one that a resolution shows
     * @param note a resolution's note, or the reason for a reopening or an override
     * @param wontFix for an approval, whether it overrode blockers
     */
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
            @Nullable Comment reply,
            @Nullable Comment note,
            boolean wontFix,
            Audience audience,
            @Nullable Correction correction)
            implements WithAuthor {

        @Override
        public Stream<Author> people() {
            return Stream.concat(
                    Stream.of(author), audience.recipients().stream().map(Recipient::person));
        }

        @Override
        public Stream<String> namedIds() {
            return Stream.concat(
                    people().map(Author::id),
                    Stream.concat(
                            Stream.ofNullable(actor).map(Actor::id),
                            Stream.ofNullable(reply == null ? null : reply.byId())));
        }

        /** What an agent key does never counts as an own action, even on an annotation that the key wrote. */
        boolean isBy(Author person) {
            return actor != null
                    && actor.id().equals(person.id())
                    && !actor.id().startsWith("agent/");
        }
    }

    /** Those whom one record lists as hearing of its change. */
    record Audience(Extent extent, List<Recipient> recipients) {

        enum Extent {
            /** The record has no list, as in the first release: the author hears of replies and resolutions. */
            UNSTATED,
            /** The author hears of it only if listed here. */
            FIRST,
            /** It says nothing of the author. */
            CONTINUED
        }
    }

    /** Someone who is to hear of a change. {@code why} is the reason that holds without a mention, if any does. */
    record Recipient(
            Author person,
            boolean mentioned,
            @Nullable Why why,
            @Nullable String muteUrl,
            @Nullable String thumbnailUrl,
            @Nullable String fixPictureUrl,
            @Nullable OwnLinks links) {}

    /** A guest's links to the annotation and its project, which let them back in. */
    record OwnLinks(String annotation, String project) {}

    /**
     * A text's new wording.
     *
     * @param text null if it was deleted
     * @param mentioned everyone whom it names now
     * @param previousSha256 of a comment's wording before, in hex
     */
    record Correction(
            TextId id,
            long sequence,
            @Nullable String text,
            List<String> mentioned,
            @Nullable String previousSha256) {}

    record TextId(long annotationId, long commentId) {

        static TextId ofAnnotation(long annotationId) {
            return new TextId(annotationId, 0);
        }
    }

    /** Anyone who may be mailed. Events and tables name them after the first such person, an annotation's author. */
    record Author(
            String id,
            long version,
            @Nullable String email,
            String name,
            String timeZone,
            Cadence cadence,
            LocalTime dailyAt,
            boolean replies,
            boolean skipSeen,
            @Nullable String unsubscribeUrl,
            @Nullable String settingsUrl) {}

    record Actor(String id, String name) {}

    record Project(long id, String name, String url) {}

    record Place(String id, String name, @Nullable String detail) {}

    /** Its thumbnail is the author's own, and nobody else may be sent it. */
    record Annotation(
            long id,
            long sequence,
            String text,
            String url,
            @Nullable String thumbnailUrl) {}

    record Comment(
            long id,
            @Nullable String body,
            @Nullable String by,
            @Nullable String byId) {}
}

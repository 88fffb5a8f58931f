package io.pinback.digest.intake;

import static java.util.stream.Collectors.toSet;

import io.pinback.blockedaddresses.BlockChange;
import io.pinback.digest.domain.Cadence;
import io.pinback.digest.domain.Why;
import io.pinback.digest.erasure.Erasure;
import io.pinback.digest.kind.Kind;
import io.pinback.digest.kind.Subject;
import io.pinback.digest.kind.Variant;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An event of a type that this service knows. */
sealed interface Event {

    /** It carries people's settings as they then were. */
    sealed interface WithRecipients extends Event {
        Stream<Recipient> recipients();

        /** The ids of all whose names it holds. */
        default Stream<String> namedIds() {
            return recipients().map(Recipient::id);
        }
    }

    /** It is about one person, whom the record calls its author. */
    sealed interface OfRecipient extends WithRecipients {
        Recipient recipient();

        @Override
        default Stream<Recipient> recipients() {
            return Stream.of(recipient());
        }
    }

    record BlockChanged(BlockChange change) implements Event {}

    record Erased(Erasure erasure) implements Event {}

    record RecipientUpdated(Recipient recipient) implements OfRecipient {}

    /** All that may be kept of this person is what the event holds. */
    record RecipientErased(Recipient recipient) implements OfRecipient {}

    record AccessRevoked(Recipient recipient, long projectId) implements OfRecipient {}

    /** The person has seen each thread up to and including a sequence. */
    record ThreadsSeen(Recipient recipient, List<Position> threads) implements OfRecipient {}

    record Position(long annotationId, long sequence) {}

    /**
     * Something happened to a subject. A deletion has no actor or place.
     *
     * @param id that of the first record, where the audience takes several
     * @param author who wrote the annotation, or gave the approval
     * @param reply the reply that was added, edited or deleted, or the one that a resolution shows
     * @param note a resolution's note, or the reason for a reopening or an override
     */
    record Change(
            UUID id,
            Kind kind,
            @Nullable Variant variant,
            Instant time,
            Subject subject,
            long sequence,
            String subjectText,
            String subjectUrl,
            Recipient author,
            boolean authorIsMember,
            Project project,
            @Nullable Actor actor,
            @Nullable Place place,
            @Nullable Comment reply,
            @Nullable Comment note,
            Audience audience,
            @Nullable Correction correction)
            implements WithRecipients {

        static Set<Long> subjectIds(List<Change> changes, Subject.Type type) {
            return changes.stream()
                    .map(Change::subject)
                    .filter(subject -> subject.type() == type)
                    .map(Subject::id)
                    .collect(toSet());
        }

        @Override
        public Stream<Recipient> recipients() {
            return Stream.concat(Stream.of(author), audience.entries().stream().map(AudienceEntry::recipient));
        }

        @Override
        public Stream<String> namedIds() {
            return Stream.concat(
                    recipients().map(Recipient::id),
                    Stream.concat(
                            Stream.ofNullable(actor).map(Actor::id),
                            Stream.ofNullable(reply == null ? null : reply.byId())));
        }

        /** What an agent key does never counts as an own action, even on an annotation that the key wrote. */
        boolean isBy(Recipient person) {
            return actor != null
                    && actor.id().equals(person.id())
                    && !actor.id().startsWith("agent/");
        }
    }

    /**
     * Those whom one record lists as hearing of its change.
     *
     * @param continued whether an earlier record began the list, so that the author's absence from this one says nothing
     */
    record Audience(List<AudienceEntry> entries, boolean continued) {}

    /** Someone who is to hear of a change. {@code why} is the reason that holds without a mention, if any does. */
    record AudienceEntry(
            Recipient recipient,
            boolean mentioned,
            @Nullable Why why,
            @Nullable String muteUrl,
            @Nullable String thumbnailUrl,
            @Nullable String fixPictureUrl,
            @Nullable OwnLinks links) {}

    /** A guest's links to the subject and its project, which let them back in. */
    record OwnLinks(String subject, String project) {}

    /**
     * A text's new wording.
     *
     * @param text null if it was deleted
     * @param mentioned everyone whom it names now
     */
    record Correction(TextId id, long sequence, @Nullable String text, List<String> mentioned) {}

    record TextId(Subject subject, long commentId) {
        /** The subject's own text, which is no comment. */
        static TextId of(Subject subject) {
            return new TextId(subject, 0);
        }
    }

    /** Anyone who may be mailed, with their settings. */
    record Recipient(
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

    record Comment(
            long id,
            @Nullable String body,
            @Nullable String by,
            @Nullable String byId) {}
}

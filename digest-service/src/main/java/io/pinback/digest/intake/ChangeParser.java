package io.pinback.digest.intake;

import io.pinback.digest.intake.Event.Audience;
import io.pinback.digest.intake.Event.Comment;
import io.pinback.digest.intake.Event.Correction;
import io.pinback.digest.intake.Event.Recipient;
import io.pinback.digest.intake.Event.TextId;
import io.pinback.digest.kind.Kind;
import io.pinback.digest.kind.Subject;
import io.pinback.digest.kind.Variant;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads the events that tell of a change to a subject. There is one shape of record for each type of subject. */
final class ChangeParser {

    private ChangeParser() {}

    static Event first(Kind kind, JsonFields event) {
        return change(kind, id(event), event, false);
    }

    /**
     * A record with more of an audience is read as the change that it continues, under that one's id. Empty if that is
     * of an unknown type.
     */
    static Optional<Event> continuation(JsonFields event) {
        JsonFields first = event.object("data").object("continues");
        return Kind.ofEventType(first.text("type")).map(kind -> change(kind, id(first), event, true));
    }

    private static Event change(Kind kind, UUID id, JsonFields event, boolean continued) {
        JsonFields data = event.object("data");
        Instant time = event.parsed("time", Instant::parse, "an ISO 8601 time");
        return switch (kind.subjectType()) {
            case ANNOTATION -> ofAnnotation(kind, id, time, data, continued);
            case APPROVAL -> ofApproval(kind, id, time, data, continued);
        };
    }

    private static Event ofAnnotation(Kind kind, UUID id, Instant time, JsonFields data, boolean continued) {
        JsonFields annotation = data.object("annotation");
        Recipient author = PersonParser.author(data);
        Event.Actor actor = kind.isDeletion() ? null : actor(data.object("actor"));
        return new Event.Change(
                id,
                kind,
                Objects.equals(data.optionalText("outcome"), "wont_fix") ? Variant.WONT_FIX : null,
                time,
                Subject.annotation(annotation.integer("id")),
                annotation.integer("sequence"),
                annotation.text("text"),
                annotation.link("url"),
                author,
                kind.isDeletion() || data.flag("author_is_member"),
                project(data.object("project")),
                actor,
                kind.isDeletion() ? null : place(data.object("place")),
                kind.textType() == Kind.TextType.REPLY ? comment(data, actor) : shownReply(data),
                kind.textType() == Kind.TextType.NOTE ? comment(data, actor) : null,
                new Audience(kind.isDeletion() ? List.of() : PersonParser.audience(data, author), continued),
                kind.isEdit() || kind.isDeletion() ? correction(kind, data) : null);
    }

    private static Event ofApproval(Kind kind, UUID id, Instant time, JsonFields data, boolean continued) {
        JsonFields approval = data.object("approval");
        Recipient author = PersonParser.author(data);
        Event.Actor actor = actor(data.object("actor"));
        String reason = kind == Kind.APPROVAL ? approval.optionalText("override_reason") : null;
        return new Event.Change(
                id,
                kind,
                approval.flag("overridden") ? Variant.OVERRIDDEN : null,
                time,
                new Subject(Subject.Type.APPROVAL, approval.integer("id")),
                approval.integer("sequence"),
                approval.text("title"),
                approval.link("url"),
                author,
                true,
                project(data.object("project")),
                actor,
                approval.has("deck_id")
                        ? new Event.Place("decks", "Decks", null)
                        : new Event.Place("snapshots", "Snapshots", null),
                null,
                new Comment(0, reason, actor.name(), actor.id()),
                new Audience(PersonParser.audience(data, author), continued),
                null);
    }

    private static UUID id(JsonFields event) {
        return event.parsed("id", UUID::fromString, "a UUID");
    }

    private static @Nullable Comment shownReply(JsonFields data) {
        if (!data.has("reply")) {
            return null;
        }
        JsonFields reply = data.object("reply");
        return new Comment(reply.integer("id"), reply.text("body"), reply.text("by"), reply.optionalText("by_id"));
    }

    private static Comment comment(JsonFields data, Event.@Nullable Actor actor) {
        JsonFields comment = data.object("comment");
        return new Comment(
                comment.integer("id"),
                comment.optionalText("body"),
                actor == null ? null : actor.name(),
                actor == null ? null : actor.id());
    }

    private static Correction correction(Kind kind, JsonFields data) {
        JsonFields annotation = data.object("annotation");
        Subject subject = Subject.annotation(annotation.integer("id"));
        long sequence = annotation.integer("sequence");
        List<String> mentioned = data.has("mentioned") ? data.texts("mentioned") : List.of();
        if (kind.textType() == Kind.TextType.ANNOTATION) {
            String text = kind.isEdit() ? annotation.text("text") : null;
            return new Correction(TextId.of(subject), sequence, text, mentioned);
        }
        JsonFields comment = data.object("comment");
        String text = kind.isEdit() ? comment.optionalText("body") : null;
        return new Correction(new TextId(subject, comment.integer("id")), sequence, text, mentioned);
    }

    private static Event.Actor actor(JsonFields actor) {
        return new Event.Actor(actor.text("id"), actor.text("name"));
    }

    private static Event.Project project(JsonFields project) {
        return new Event.Project(project.integer("id"), project.text("name"), project.link("url"));
    }

    private static Event.Place place(JsonFields place) {
        return new Event.Place(place.text("id"), place.text("name"), place.optionalText("detail"));
    }
}

package io.pinback.digest.intake;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pinback.digest.domain.Cadence;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.ItemKind;
import io.pinback.plumbing.block.BlockEvents;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalTime;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads the events of {@code docs/events/event.schema.json}. It asks only for the fields that it uses. */
final class EventParser {

    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private EventParser() {}

    /**
     * Empty for an event of an unknown type.
     *
     * @throws MalformedEvent if the record can never be stored
     */
    static Optional<Event> parse(byte[] value) {
        JsonFields event = new JsonFields(json(value), "");
        String type = event.text("type");
        return switch (type) {
            case "author.updated" -> Optional.of(new Event.AuthorUpdated(author(event.object("data"))));
            case "access.revoked" -> Optional.of(revocation(event.object("data")));
            case BlockEvents.BLOCKED, BlockEvents.UNBLOCKED -> blockChange(event);
            default -> ItemKind.ofEventType(type).map(kind -> change(kind, event));
        };
    }

    private static JsonNode json(byte[] value) {
        if (value.length == 0) {
            throw new MalformedEvent("the record is empty");
        }
        try {
            JsonNode root = JSON.readTree(value);
            if (!root.isObject()) {
                throw new MalformedEvent("the record is not a JSON object");
            }
            return root;
        } catch (IOException e) {
            throw new MalformedEvent("the record is not JSON");
        }
    }

    private static Optional<Event> blockChange(JsonFields event) {
        try {
            return BlockEvents.read(event.node()).map(Event.BlockChanged::new);
        } catch (IllegalArgumentException e) {
            throw new MalformedEvent(String.valueOf(e.getMessage()));
        }
    }

    private static Event revocation(JsonFields data) {
        return new Event.AccessRevoked(author(data), data.object("project").integer("id"));
    }

    private static Event change(ItemKind kind, JsonFields event) {
        JsonFields data = event.object("data");
        boolean deletion = kind == ItemKind.DELETION;
        return new Event.Change(
                event.parsed("id", UUID::fromString, "a UUID"),
                kind,
                event.parsed("time", Instant::parse, "an ISO 8601 time"),
                author(data),
                deletion || data.flag("author_is_member"),
                project(data.object("project")),
                annotation(data.object("annotation")),
                deletion ? null : actor(data.object("actor")),
                deletion ? null : place(data.object("place")),
                deletion ? null : remark(kind, data));
    }

    private static Event.Author author(JsonFields data) {
        JsonFields author = data.object("author");
        String email = author.optionalText("email");
        return new Event.Author(
                author.text("id"),
                author.integer("version"),
                email == null || email.isBlank() ? null : email.strip(),
                author.text("name"),
                author.text("time_zone"),
                author.parsed("cadence", code -> EnumCodes.parse(Cadence.class, code), "hourly, daily or off"),
                author.parsed("daily_at", LocalTime::parse, "a time of day"),
                author.flag("replies"),
                author.optionalLink("unsubscribe_url"),
                author.optionalLink("settings_url"));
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

    private static Event.Annotation annotation(JsonFields annotation) {
        return new Event.Annotation(
                annotation.integer("id"),
                annotation.integer("sequence"),
                annotation.text("text"),
                annotation.link("url"),
                annotation.optionalLink("thumbnail_url"));
    }

    private static Event.@Nullable Remark remark(ItemKind kind, JsonFields data) {
        if (kind == ItemKind.RESOLUTION && data.has("reply")) {
            JsonFields reply = data.object("reply");
            return new Event.Remark(reply.text("body"), reply.text("by"));
        }
        String body = data.object("comment").optionalText("body");
        return body == null ? null : new Event.Remark(body, data.object("actor").text("name"));
    }
}

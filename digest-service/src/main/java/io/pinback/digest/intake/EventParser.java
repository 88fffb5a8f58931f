package io.pinback.digest.intake;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pinback.plumbing.block.BlockEvents;
import java.io.IOException;
import java.util.Optional;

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
        JsonNode root = json(value);
        OlderFormats.upgrade(root);
        JsonFields event = new JsonFields(root, "");
        String type = event.text("type");
        return switch (type) {
            case "author.updated" -> Optional.of(new Event.AuthorUpdated(PersonParser.author(event.object("data"))));
            case "access.revoked" -> Optional.of(revocation(event.object("data")));
            case "threads.seen" -> Optional.of(threadsSeen(event.object("data")));
            case "audience.continued", "approval.continued" -> ChangeParser.continuation(event);
            case BlockEvents.BLOCKED, BlockEvents.UNBLOCKED -> blockChange(event);
            default -> ChangeParser.first(event);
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
        return new Event.AccessRevoked(
                PersonParser.author(data), data.object("project").integer("id"));
    }

    private static Event threadsSeen(JsonFields data) {
        return new Event.ThreadsSeen(
                PersonParser.author(data),
                data.objects("annotations").stream()
                        .map(thread -> new Event.Position(thread.integer("id"), thread.integer("sequence")))
                        .toList());
    }
}

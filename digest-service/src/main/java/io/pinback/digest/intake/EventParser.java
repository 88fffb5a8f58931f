package io.pinback.digest.intake;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pinback.blockedaddresses.BlockEvents;
import io.pinback.digest.erasure.Erasure;
import io.pinback.digest.kind.Kind;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Reads the events of {@code docs/events/event.schema.json}. It asks only for the fields that it uses. */
final class EventParser {

    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private static final Map<String, Function<JsonFields, Optional<Event>>> BY_TYPE = byType();

    private EventParser() {}

    /** The types that are read. A release that adds one reads the topic again: see {@link ReadPositions}. */
    static Set<String> types() {
        return BY_TYPE.keySet();
    }

    /**
     * Empty for an event of an unknown type.
     *
     * @throws MalformedEvent if the record can never be stored
     */
    static Optional<Event> parse(byte[] value) {
        JsonNode root = json(value);
        OlderFormats.upgrade(root);
        JsonFields event = new JsonFields(root, "");
        return BY_TYPE.getOrDefault(event.text("type"), unknown -> Optional.empty())
                .apply(event);
    }

    private static Map<String, Function<JsonFields, Optional<Event>>> byType() {
        Map<String, Function<JsonFields, Optional<Event>>> parsers = new HashMap<>();
        for (Kind kind : Kind.values()) {
            parsers.put(kind.eventType(), event -> Optional.of(ChangeParser.first(kind, event)));
        }
        parsers.put("audience.continued", ChangeParser::continuation);
        parsers.put("approval.continued", ChangeParser::continuation);
        parsers.put("author.updated", event -> Optional.of(recipientUpdate(event.object("data"))));
        parsers.put("access.revoked", event -> Optional.of(revocation(event.object("data"))));
        parsers.put("threads.seen", event -> Optional.of(threadsSeen(event.object("data"))));
        parsers.put(
                "author.erased",
                event -> Optional.of(new Event.RecipientErased(PersonParser.author(event.object("data")))));
        parsers.put("address.forgotten", event -> Optional.of(forgottenAddress(event.object("data"))));
        for (String kind : Erasure.Deleted.KINDS) {
            parsers.put(kind + ".deleted", event -> Optional.of(deletion(kind, event.object("data"))));
        }
        parsers.put(BlockEvents.BLOCKED, EventParser::blockChange);
        parsers.put(BlockEvents.UNBLOCKED, EventParser::blockChange);
        return Map.copyOf(parsers);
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

    private static Event recipientUpdate(JsonFields data) {
        return new Event.RecipientUpdated(PersonParser.author(data));
    }

    private static Event deletion(String kind, JsonFields data) {
        long id = data.integer("id");
        return new Event.Erased(new Erasure.Deleted(kind, id, data.has("last_id") ? data.integer("last_id") : id));
    }

    private static Event forgottenAddress(JsonFields data) {
        return new Event.Erased(
                new Erasure.OfAddress(data.text("sha256"), data.parsed("at", Instant::parse, "an ISO 8601 time")));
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

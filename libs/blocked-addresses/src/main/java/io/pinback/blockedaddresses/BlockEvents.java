package io.pinback.blockedaddresses;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** A {@link BlockChange} as an event of {@code docs/events/event.schema.json}, on either topic. */
public final class BlockEvents {
    public static final String BLOCKED = "address.blocked";
    public static final String UNBLOCKED = "address.unblocked";

    private static final Pattern SHORT_TEXT = Pattern.compile("\\P{Cc}{1,320}");
    private static final Pattern FOUR_DIGIT_YEAR = Pattern.compile("[1-9]\\d{3}-.*");

    private BlockEvents() {}

    public static String typeOf(BlockChange change) {
        return change.cause() == null ? UNBLOCKED : BLOCKED;
    }

    /** The record's key. It is a digest of the address, because keys show in tools and logs. */
    public static String keyOf(BlockChange change) {
        return "address/" + UUID.nameUUIDFromBytes(change.address().getBytes(UTF_8));
    }

    /**
     * Empty for an event of another type.
     *
     * @throws IllegalArgumentException naming the field that is wrong, and never its value
     */
    public static Optional<BlockChange> read(JsonNode event) {
        String type = event.path("type").asText();
        if (!type.equals(BLOCKED) && !type.equals(UNBLOCKED)) {
            return Optional.empty();
        }
        JsonNode data = event.path("data");
        String address = text(data, "address").toLowerCase(Locale.ROOT);
        return Optional.of(new BlockChange(address, time(data), type.equals(BLOCKED) ? cause(data) : null));
    }

    /** As digest-service publishes it. The id follows from the change, so that a repeat has the same. */
    public static String write(BlockChange change) {
        UUID id = UUID.nameUUIDFromBytes(change.fields().toString().getBytes(UTF_8));
        ObjectNode event = JsonNodeFactory.instance
                .objectNode()
                .put("specversion", "1.0")
                .put("id", id.toString())
                .put("source", "/pinback/digest-service")
                .put("type", typeOf(change))
                .put("time", change.at().toString())
                .put("datacontenttype", "application/json");
        ObjectNode data = event.putObject("data");
        change.fields().forEach(data::put);
        return event.toString();
    }

    private static BlockCause cause(JsonNode data) {
        BlockReason reason = BlockReason.ofCode(text(data, "reason"))
                .orElseThrow(() -> new IllegalArgumentException("data.reason is not bounce or complaint"));
        return new BlockCause(reason, text(data, "source"), data.hasNonNull("status") ? text(data, "status") : null);
    }

    private static Instant time(JsonNode data) {
        String time = text(data, "at");
        try {
            if (FOUR_DIGIT_YEAR.matcher(time).matches()) {
                return Instant.parse(time);
            }
        } catch (DateTimeParseException quotesTheValue) {
            // Refused below.
        }
        throw new IllegalArgumentException("data.at is not an ISO 8601 time");
    }

    private static String text(JsonNode data, String name) {
        JsonNode value = data.path(name);
        if (!value.isTextual() || !SHORT_TEXT.matcher(value.textValue()).matches()) {
            throw new IllegalArgumentException("data." + name + " is not one line of 1 to 320 characters");
        }
        return value.textValue();
    }
}

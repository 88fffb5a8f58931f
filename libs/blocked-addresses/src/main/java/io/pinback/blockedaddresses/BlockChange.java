package io.pinback.blockedaddresses;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An address was blocked, or its block was lifted. Each service keeps the latest change of each address, so the two
 * agree whatever the order and the number of deliveries. Of two at one moment, a lift wins, and then a complaint.
 *
 * @param address in lower case, with its domain in ASCII
 * @param cause null for a lift
 */
public record BlockChange(
        String address, Instant at, @Nullable BlockCause cause) {

    public static BlockChange lift(String address, Instant at) {
        return new BlockChange(address, at, null);
    }

    /** The values under the names that both the events and the tables use. Those of a lift's cause are null. */
    public Map<String, @Nullable String> fields() {
        Map<String, @Nullable String> fields = new LinkedHashMap<>();
        fields.put("address", address);
        fields.put("at", at.toString());
        fields.put("reason", cause == null ? null : cause.reason().code());
        fields.put("source", cause == null ? null : cause.source());
        fields.put("status", cause == null ? null : cause.status());
        return fields;
    }
}

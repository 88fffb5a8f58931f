package io.pinback.postgres.migration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.UnaryOperator;

/** Repairs the copies of {@link GarbledText} in events and messages. */
public final class GarbledJson {
    private GarbledJson() {}

    /** Passes over the fields that are missing or hold no text, and over a node that is no object. */
    public static void repair(JsonNode node, UnaryOperator<String> repair, String... fields) {
        for (String field : fields) {
            if (node instanceof ObjectNode object && object.path(field).isTextual()) {
                object.put(field, repair.apply(object.path(field).textValue()));
            }
        }
    }
}

package io.pinback.digest.intake;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.postgres.migration.GarbledJson;
import io.pinback.postgres.migration.GarbledText;
import java.util.List;

/** Brings a record that an earlier release wrote into today's shape. The rest of intake knows only that shape. */
final class OlderFormats {
    private OlderFormats() {}

    static void upgrade(JsonNode event) {
        if (!(event.path("data") instanceof ObjectNode data)) {
            return;
        }
        String type = event.path("type").asText();
        boolean isResolution = type.equals("annotation.resolved");
        // Records have stated their format since format 3.
        if (!event.has("formatversion")) {
            repairTextFromForms(data, isResolution);
            if (isResolution && !data.has("outcome")) {
                addOutcome(data);
            }
        }
        if (!data.hasNonNull("audience") && (isResolution || type.equals("comment.added"))) {
            addAudience(data);
        }
    }

    /** Format 1 has no such field, and its note is the only sign. A later record's null is a plain resolve. */
    private static void addOutcome(ObjectNode data) {
        boolean declined = data.path("comment").path("body").asText().equals("Won't fix");
        data.put("outcome", declined ? "wont_fix" : null);
    }

    /** Format 1 has no audience: only the author hears of replies and resolutions. */
    private static void addAudience(ObjectNode data) {
        if (data.path("author_is_member").booleanValue() && data.path("author") instanceof ObjectNode author) {
            author.put("reason", "author")
                    .set("thumbnail_url", data.path("annotation").get("thumbnail_url"));
            data.putArray("audience").add(author);
        }
    }

    /** What agents wrote, what came from source files, and resolutions' notes never passed through a form. */
    private static void repairTextFromForms(JsonNode data, boolean isResolution) {
        JsonNode actor = data.path("actor");
        boolean agentResolvesItsReply =
                isAgent(actor) && actor.path("name").equals(data.path("reply").path("by"));
        if (!agentResolvesItsReply) {
            repair(data.path("reply"), "body");
        }
        if (!isAgent(actor) && !isResolution) {
            repair(data.path("comment"), "body");
        }
        if (data.path("place").path("id").asText().startsWith("screenshot/")) {
            repair(data.path("place"), "name", "detail");
            if (!isAgent(data.path("author"))) {
                repair(data.path("annotation"), "text");
            }
        }
        repair(data.path("approval"), "title", "override_reason");
        repair(data.path("reply"), "by");
        for (String named : List.of("author", "actor", "project")) {
            repair(data.path(named), "name");
        }
        for (String recipients : List.of("audience", "guests")) {
            data.path(recipients).forEach(recipient -> repair(recipient, "name"));
        }
    }

    private static boolean isAgent(JsonNode actor) {
        return actor.path("id").asText().startsWith("agent/");
    }

    private static void repair(JsonNode node, String... fields) {
        GarbledJson.repair(node, GarbledText::repair, fields);
    }
}

package io.pinback.digest.intake;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.postgres.migration.GarbledJson;
import io.pinback.postgres.migration.GarbledText;
import java.util.List;

/** Brings a record that an earlier release wrote up to today's format. */
final class OlderFormats {
    private OlderFormats() {}

    /** Records have stated their format since format 3. */
    static void upgrade(JsonNode event) {
        if (!event.has("formatversion")) {
            repairTextFromForms(event);
        }
    }

    /** What agents wrote, what came from source files, and resolutions' notes never passed through a form. */
    private static void repairTextFromForms(JsonNode event) {
        JsonNode data = event.path("data");
        JsonNode actor = data.path("actor");
        boolean agentResolvesItsReply =
                isAgent(actor) && actor.path("name").equals(data.path("reply").path("by"));
        if (!agentResolvesItsReply) {
            repair(data.path("reply"), "body");
        }
        boolean isResolution = data.has("outcome");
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

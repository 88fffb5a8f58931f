package io.pinback.annotation.door.mcp;

import io.pinback.annotation.platform.input.UnknownArguments;
import io.quarkiverse.mcp.server.ToolManager;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;

/**
 * Refuses the current call's arguments that its tool's schema does not list. It reads the request itself, because the
 * MCP extension hands a tool only the declared ones, and its input guardrails fail on an argument that is null.
 */
@ApplicationScoped
class ToolArguments {
    private final RoutingContext http;
    private final ToolManager tools;

    ToolArguments(RoutingContext http, ToolManager tools) {
        this.http = http;
        this.tools = tools;
    }

    void refuseUnknown() {
        JsonObject call = http.body().buffer().toJsonObject().getJsonObject("params");
        refuseUnknown("arguments", call.getValue("arguments"), ToolSchemas.of(tools.getTool(call.getString("name"))));
    }

    /** An object with no properties in the schema, such as an element map, is a document that has its own rules. */
    private static void refuseUnknown(String place, @Nullable Object value, JsonObject schema) {
        if (value instanceof JsonObject object && schema.getValue("properties") instanceof JsonObject known) {
            UnknownArguments.refuseAny(place, object.fieldNames(), known.fieldNames());
            for (String name : object.fieldNames()) {
                refuseUnknown(place + "." + name, object.getValue(name), known.getJsonObject(name));
            }
        } else if (value instanceof JsonArray list && schema.getValue("items") instanceof JsonObject items) {
            for (int i = 0; i < list.size(); i++) {
                refuseUnknown(place + "[" + i + "]", list.getValue(i), items);
            }
        }
    }
}

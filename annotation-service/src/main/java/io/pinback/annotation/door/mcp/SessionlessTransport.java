package io.pinback.annotation.door.mcp;

import static io.quarkiverse.mcp.server.runtime.McpMessageHandler.SUPPORTED_PROTOCOL_VERSIONS;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.quarkiverse.mcp.server.JsonRpcErrorCodes;
import io.quarkiverse.mcp.server.runtime.ConnectionManager;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.DecodeException;
import io.vertx.core.json.JsonObject;
import io.vertx.core.json.jackson.DatabindCodec;
import io.vertx.ext.web.RequestBody;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;

/**
 * Runs the MCP server without sessions, as the protocol allows, so that any replica can take any message. The extension
 * already serves a call from a client that it does not know. But it hands out session ids, and a client starts over
 * when another replica refuses one for its event stream.
 */
@ApplicationScoped
class SessionlessTransport {
    static final String PATHS = "/mcp*";

    private static final String SESSION = "Mcp-Session-Id";
    private static final String VERSION = "MCP-Protocol-Version";
    private static final String NO_BATCHES =
            "Batches are not supported. Send each message in a request of its own. Nothing was done.";
    private static final int UNSUPPORTED_PROTOCOL_VERSION = -32_022;

    /** After authentication, and before the extension's routes. */
    private static final int ORDER = -1;

    /** A longer message is a call, perhaps with an image in it, and is not parsed twice. */
    private static final int LONGEST_PARSED = 4_096;

    private final ConnectionManager sessions;
    private final MessageBodies bodies;

    SessionlessTransport(ConnectionManager sessions, MessageBodies bodies) {
        this.sessions = sessions;
        this.bodies = bodies;
    }

    void register(@Observes Router router) {
        router.route(PATHS).order(ORDER).handler(this::handle);
    }

    private void handle(RoutingContext message) {
        HttpServerResponse response = message.response();
        if (!HttpMethod.POST.equals(message.request().method())) {
            response.setStatusCode(405).putHeader("Allow", "POST").end();
        } else {
            bodies.receive(message).onSuccess(received -> pass(message));
        }
    }

    private void pass(RoutingContext message) {
        HttpServerResponse response = message.response();
        String version = message.request().getHeader(VERSION);
        JsonObject request = parse(message.body());
        if (isBatch(message.body())) {
            refuse(message, request, JsonObject.of("code", JsonRpcErrorCodes.INVALID_REQUEST, "message", NO_BATCHES));
        } else if (version != null && !SUPPORTED_PROTOCOL_VERSIONS.contains(version)) {
            refuse(message, request, unsupported(version));
        } else if (isNotification(request)) {
            response.setStatusCode(202).end();
        } else {
            message.request().headers().remove(SESSION);
            message.addHeadersEndHandler(unused -> forgetSession(response));
            message.next();
        }
    }

    /** The error of protocol 2026-07-28, from which a client picks an earlier version. The extension sends a bare 400. */
    private static JsonObject unsupported(String version) {
        return JsonObject.of("code", UNSUPPORTED_PROTOCOL_VERSION, "message", "Unsupported protocol version")
                .put("data", JsonObject.of("supported", SUPPORTED_PROTOCOL_VERSIONS, "requested", version));
    }

    private static void refuse(RoutingContext message, JsonObject request, JsonObject error) {
        message.response()
                .setStatusCode(400)
                .putHeader("Content-Type", "application/json")
                .end(JsonObject.of("jsonrpc", "2.0", "id", request.getValue("id"), "error", error)
                        .toBuffer());
    }

    private void forgetSession(HttpServerResponse response) {
        response.headers().getAll(SESSION).forEach(sessions::remove);
        response.headers().remove(SESSION);
    }

    /** Every notification is about a session's state, so none has anything to change here. */
    private static boolean isNotification(JsonObject request) {
        return request.containsKey("method") && !request.containsKey("id");
    }

    private static boolean isBatch(RequestBody body) {
        try (JsonParser json = DatabindCodec.createParser(body.buffer())) {
            return json.nextToken() == JsonToken.START_ARRAY;
        } catch (IOException | DecodeException notJson) {
            return false;
        }
    }

    /** Empty for a long message, and for a malformed one, which the extension refuses. */
    private static JsonObject parse(RequestBody body) {
        try {
            return body.length() <= LONGEST_PARSED && body.buffer().toJsonValue() instanceof JsonObject request
                    ? request
                    : new JsonObject();
        } catch (DecodeException notJson) {
            return new JsonObject();
        }
    }
}

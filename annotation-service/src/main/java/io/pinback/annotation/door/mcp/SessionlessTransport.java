package io.pinback.annotation.door.mcp;

import io.quarkiverse.mcp.server.runtime.ConnectionManager;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.DecodeException;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RequestBody;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/**
 * Runs the MCP server without sessions, as the protocol allows, so that any replica can take any message. The extension
 * already serves a call from a client that it does not know. But it hands out session ids, and a client starts over
 * when another replica refuses one for its event stream.
 */
@ApplicationScoped
class SessionlessTransport {
    private static final String SESSION = "Mcp-Session-Id";
    private static final String PATHS = "/mcp*";

    /** After authentication, and before the extension's routes. */
    private static final int ORDER = -1;

    /** A longer message is a call, perhaps with an image in it, and is not parsed twice. */
    private static final int LONGEST_NOTIFICATION = 4_096;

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
        if (isNotification(message.body())) {
            response.setStatusCode(202).end();
        } else {
            message.request().headers().remove(SESSION);
            message.addHeadersEndHandler(unused -> forgetSession(response));
            message.next();
        }
    }

    private void forgetSession(HttpServerResponse response) {
        response.headers().getAll(SESSION).forEach(sessions::remove);
        response.headers().remove(SESSION);
    }

    /** Every notification is about a session's state, so none has anything to change here. */
    private static boolean isNotification(RequestBody body) {
        try {
            return !body.isEmpty()
                    && body.length() <= LONGEST_NOTIFICATION
                    && body.buffer().toJsonValue() instanceof JsonObject message
                    && message.containsKey("method")
                    && !message.containsKey("id");
        } catch (DecodeException leftForTheExtensionToRefuse) {
            return false;
        }
    }
}

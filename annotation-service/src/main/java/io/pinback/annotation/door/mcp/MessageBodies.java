package io.pinback.annotation.door.mcp;

import io.pinback.annotation.door.http.RefusalResponses;
import io.pinback.annotation.door.http.SpooledBodies;
import io.pinback.annotation.door.http.SpooledBody;
import io.pinback.annotation.platform.error.Failures;
import io.quarkus.vertx.http.runtime.VertxInputStream;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.impl.RoutingContextInternal;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Receives a message through the spool, in place of Vert.x's body handler, which would gather it in memory. */
@ApplicationScoped
class MessageBodies {
    private final SpooledBodies bodies;
    private final Duration readTimeout;

    MessageBodies(SpooledBodies bodies, @ConfigProperty(name = "quarkus.http.read-timeout") Duration readTimeout) {
        this.bodies = bodies;
        this.readTimeout = readTimeout;
    }

    /** Succeeds once the message has its body. A failure has been answered. */
    Future<?> receive(RoutingContext message) {
        SpooledBody body = bodies.from(new VertxInputStream(message, readTimeout.toMillis()));
        return message.vertx()
                .executeBlocking(() -> readAll(body), false)
                .onSuccess(bytes -> {
                    var routing = (RoutingContextInternal) message;
                    routing.setBody(bytes);
                    routing.visitHandler(RoutingContextInternal.BODY_HANDLER);
                    message.addEndHandler(ended -> body.release());
                    if (message.response().closed()) {
                        body.release();
                    }
                })
                .onFailure(failure -> {
                    body.release();
                    if (!message.response().closed() && !message.response().ended()) {
                        RefusalResponses.send(message, Failures.explain(failure));
                    }
                });
    }

    private static Buffer readAll(SpooledBody body) throws IOException {
        try (body) {
            return Buffer.buffer(body.readAllBytes());
        }
    }
}

package io.pinback.annotation.door.http;

import io.pinback.annotation.platform.storage.MemoryBudget;
import io.pinback.annotation.platform.storage.Spool;
import io.quarkus.runtime.BlockingOperationControl;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Priorities;
import java.io.InputStream;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/** Makes the body of every request a {@link SpooledBody}, whether it is read as a form, as JSON or as raw bytes. */
@Singleton
public class SpooledBodies {
    private static final String BODY = SpooledBody.class.getName();
    private static final Set<String> WITHOUT_BODY = Set.of("GET", "HEAD");

    private final BodyLimit limit;
    private final Spool spool;
    private final MemoryBudget memory;

    SpooledBodies(BodyLimit limit, Spool spool, MemoryBudget memory) {
        this.limit = limit;
        this.spool = spool;
        this.memory = memory;
    }

    /** The caller must {@link SpooledBody#release} it. */
    public SpooledBody from(InputStream network) {
        return new SpooledBody(network, limit, spool, memory);
    }

    /** After the other filters, which may refuse the request or lower its limit. */
    @ServerRequestFilter(priority = Priorities.USER + 1)
    void spool(ResteasyReactiveContainerRequestContext request, RoutingContext http) {
        if (WITHOUT_BODY.contains(request.getMethod())
                || DoorPaths.readsOnlyShortBodies(http)
                || !BlockingOperationControl.isBlockingAllowed()) {
            return;
        }
        var exchange = (ResteasyReactiveRequestContext) request.getServerRequestContext();
        SpooledBody body = from(exchange.getInputStream());
        exchange.setInputStream(body);
        exchange.registerCompletionCallback(failure -> body.release());
        http.put(BODY, body);
    }

    /** Before the answer is sent, which takes as long as the client likes. */
    @ServerResponseFilter
    void release(RoutingContext http) {
        if (http.get(BODY) instanceof SpooledBody body) {
            body.release();
        }
    }
}

package io.pinback.annotation.door.mcp;

import io.netty.channel.ChannelPromise;
import io.pinback.annotation.platform.error.Refusal;
import io.vertx.core.net.impl.ConnectionBase;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.concurrent.Semaphore;

/**
 * Bounds the pictures that slow clients have yet to take. The extension sends an answer from memory and in one piece, so
 * it cannot go through the spool.
 */
@ApplicationScoped
class UnsentPictures {
    private static final int MOST_BYTES = 48 * 1024 * 1024;

    /** The pictures of most threads are smaller, and are never refused. */
    private static final int USUAL_BYTES = 1024 * 1024;

    private final Semaphore room = new Semaphore(MOST_BYTES);
    private final RoutingContext http;

    UnsentPictures(RoutingContext http) {
        this.http = http;
    }

    /** Counts them until the current call's answer has left, or its client has gone. */
    void add(List<String> pngs) {
        int bytes = Math.min(MOST_BYTES, pngs.stream().mapToInt(String::length).sum());
        if (bytes <= USUAL_BYTES) {
            return;
        }
        var connection = (ConnectionBase) http.request().connection();
        if (!room.tryAcquire(bytes)) {
            throw new Refusal(Refusal.Code.UNAVAILABLE, "Too many large pictures are being sent. Retry shortly.");
        }
        // Vert.x tells when an answer has been queued. A flush behind it ends only when the answer has left.
        ChannelPromise sent = connection.channel().newPromise().addListener(any -> room.release(bytes));
        http.addBodyEndHandler(queued -> connection.flush(sent));
    }
}

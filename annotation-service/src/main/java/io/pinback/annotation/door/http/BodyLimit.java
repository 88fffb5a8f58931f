package io.pinback.annotation.door.http;

import io.pinback.annotation.platform.error.Refusal;
import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.io.IOUtils;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The limit on a request's body, refused in the API's words. Quarkus alone would send a bare 413. */
@ApplicationScoped
public class BodyLimit {
    private static final int MEGABYTE = 1024 * 1024;
    private static final long FORM_BYTES = 128 * 1024;

    private final int maxBytes;

    BodyLimit(@ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize limit) {
        maxBytes = Math.toIntExact(limit.asLongValue());
    }

    /** Leaves room for a form and none for a file, before the body is read. */
    public void allowOnlyAForm(RoutingContext request) {
        if (statesMoreThan(request, FORM_BYTES)) {
            throw Refusal.tooLarge("The request is too large for this form.");
        }
        request.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, FORM_BYTES);
    }

    /** The whole body, however it is sent. */
    public byte[] read(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(maxBytes + 1);
        require(bytes.length);
        return bytes;
    }

    /** Copies up to one byte more than the limit, and gives their number. */
    long copy(InputStream body, OutputStream target) throws IOException {
        return IOUtils.copyLarge(body, target, 0, maxBytes + 1L);
    }

    void require(long size) {
        if (size > maxBytes) {
            throw tooLarge();
        }
    }

    void register(@Observes Router router) {
        router.route().order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT - 1).handler(this::refuseStatedLength);
        router.route().order(RouteConstants.ROUTE_ORDER_UPLOAD_LIMIT + 1).handler(this::letReadersRefuseFirst);
    }

    private void refuseStatedLength(RoutingContext request) {
        if (statesMoreThan(request, maxBytes)) {
            RefusalResponses.send(request, tooLarge());
        } else {
            request.next();
        }
    }

    /** For a chunked body, sets Quarkus's own cut-off just above ours, so that the client gets our message. */
    private void letReadersRefuseFirst(RoutingContext request) {
        request.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, (long) maxBytes + MEGABYTE)
                .next();
    }

    private static boolean statesMoreThan(RoutingContext request, long bytes) {
        String length = request.request().getHeader("Content-Length");
        return length != null && Long.parseLong(length) > bytes;
    }

    private Refusal tooLarge() {
        return Refusal.tooLarge(
                "The request is larger than %d MB. An image may be 20 MB.".formatted(maxBytes / MEGABYTE));
    }
}

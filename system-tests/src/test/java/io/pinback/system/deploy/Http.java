package io.pinback.system.deploy;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.UUID;

/** For the requests that an API client does not make. Sending one gives the answer's status. */
final class Http {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Http() {}

    static int get(URI url) {
        return send(HttpRequest.newBuilder(url));
    }

    static int send(HttpRequest.Builder request) {
        return CLIENT.sendAsync(request.timeout(Duration.ofMinutes(1)).build(), BodyHandlers.discarding())
                .join()
                .statusCode();
    }

    static String newTraceId() {
        return UUID.randomUUID().toString().replace("-", "");
    }

    static HttpRequest.Builder traced(URI url, String traceId) {
        return HttpRequest.newBuilder(url).header("traceparent", "00-" + traceId + "-00f067aa0ba902b7-01");
    }
}

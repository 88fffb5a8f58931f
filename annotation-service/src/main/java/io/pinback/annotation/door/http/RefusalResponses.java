package io.pinback.annotation.door.http;

import io.pinback.annotation.platform.error.ErrorBody;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.json.Json;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;

/** Refusals that are sent before a request reaches a door, where Quarkus would send a bare status. */
public final class RefusalResponses {
    private RefusalResponses() {}

    public static void send(RoutingContext request, Refusal refusal) {
        ErrorBody body = ErrorBody.of(refusal);
        HttpServerResponse response =
                request.response().setStatusCode(refusal.code().status());
        refusal.headers().forEach(response::putHeader);
        response.putHeader("Content-Type", "application/json").end(Json.write(body));
        // A client that is still sending reads the answer only once the rest of its body has been taken.
        request.request().resume();
    }
}

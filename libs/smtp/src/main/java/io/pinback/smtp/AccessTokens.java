package io.pinback.smtp;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.json.DecodeException;
import io.vertx.core.json.JsonObject;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The access token that all connections share, from OAuth's client credentials grant (RFC 6749, section 4.4). */
final class AccessTokens {

    /** Its message holds no secret, and none of the token server's words but its error code. */
    static final class Unavailable extends Exception {
        private static final long serialVersionUID = 1L;

        Unavailable(String reason) {
            super("no access token from PINBACK_MAIL_OAUTH_TOKEN_URL: " + reason);
        }
    }

    private record Answer(int status, JsonObject body, long askedAtNanos) {}

    private static final Duration ASSUMED_LIFETIME = Duration.ofMinutes(5);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final HttpRequest request;
    private @Nullable CompletableFuture<Answer> latest;

    AccessTokens(OAuthSettings settings) {
        String form = "grant_type=client_credentials"
                + field("client_id", settings.clientId().orElseThrow())
                + field("client_secret", settings.clientSecret().orElseThrow())
                + field("scope", settings.scope());
        request = HttpRequest.newBuilder(
                        URI.create(settings.tokenUrl().orElseThrow().strip()))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .header("Accept", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(form))
                .build();
    }

    /** Asks for a new one once three quarters of the last one's life are over. Callers share one request. */
    String current(Duration timeout) throws Unavailable, InterruptedException {
        try {
            Answer answer = freshOrAsked(timeout).get();
            String token = tokenIn(answer);
            if (token == null) {
                String error = String.valueOf(answer.body().getValue("error", ""));
                throw new Unavailable("HTTP " + answer.status() + (error.matches("[a-z_]{1,40}") ? " " + error : ""));
            }
            return token;
        } catch (ExecutionException e) {
            throw new Unavailable(
                    e.getCause() instanceof TimeoutException ? "no answer in time" : String.valueOf(e.getCause()));
        }
    }

    /** For a token that the SMTP server has refused, since it may have been revoked. */
    synchronized void discard(String token) {
        Answer answer = answered();
        if (answer != null && token.equals(tokenIn(answer))) {
            latest = null;
        }
    }

    private synchronized CompletableFuture<Answer> freshOrAsked(Duration timeout) {
        if (latest == null || (latest.isDone() && !isFresh(answered()))) {
            latest = ask(timeout);
        }
        return latest;
    }

    private CompletableFuture<Answer> ask(Duration timeout) {
        long now = System.nanoTime();
        var exchange = http.sendAsync(request, HttpResponse.BodyHandlers.ofString());
        // A request's own timeout would not cover the answer's body. Cancelling closes the connection.
        return exchange.thenApply(response -> new Answer(response.statusCode(), json(response.body()), now))
                .orTimeout(timeout.toNanos(), TimeUnit.NANOSECONDS)
                .whenComplete((answer, failure) -> exchange.cancel(true));
    }

    private @Nullable Answer answered() {
        return latest == null || latest.isCompletedExceptionally() ? null : latest.getNow(null);
    }

    private static boolean isFresh(@Nullable Answer answer) {
        if (answer == null || tokenIn(answer) == null) {
            return false;
        }
        // Some servers give the number as a string.
        String seconds = String.valueOf(answer.body().getValue("expires_in"));
        Duration lifetime =
                seconds.matches("\\d{1,9}") ? Duration.ofSeconds(Long.parseLong(seconds)) : ASSUMED_LIFETIME;
        return System.nanoTime() - answer.askedAtNanos() < lifetime.toNanos() / 4 * 3;
    }

    private static @Nullable String tokenIn(Answer answer) {
        return answer.status() == 200 && answer.body().getValue("access_token") instanceof String token ? token : null;
    }

    private static JsonObject json(String body) {
        try {
            return new JsonObject(body);
        } catch (DecodeException mayQuoteAToken) {
            return new JsonObject();
        }
    }

    private static String field(String name, String value) {
        return "&" + name + "=" + URLEncoder.encode(value.strip(), UTF_8);
    }
}

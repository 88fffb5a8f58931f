package io.pinback.smtp;

import io.pinback.hosts.JvmProxy;
import io.quarkus.oidc.client.OidcClient;
import io.quarkus.oidc.client.OidcClientException;
import io.quarkus.oidc.client.OidcClients;
import io.quarkus.oidc.client.Tokens;
import io.quarkus.oidc.client.runtime.OidcClientConfig;
import io.quarkus.oidc.common.runtime.config.OidcClientCommonConfig.Credentials.Secret;
import io.smallrye.mutiny.TimeoutException;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.unchecked.Unchecked;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The access token with which all connections log in. Quarkus's OIDC client fetches it when a mail first needs it. */
final class LoginTokens {

    /** Its message holds no secret, and none of the token server's words but its error code. */
    static final class Unavailable extends Exception {
        private static final long serialVersionUID = 1L;

        Unavailable(String reason) {
            super("no access token from PINBACK_MAIL_OAUTH_TOKEN_URL: " + reason);
        }
    }

    /** It is renewed once three quarters of its life are over. */
    private record Token(String value, Instant renewAt) {
        static Token of(Tokens tokens) {
            Instant now = Instant.now();
            Duration life = Duration.between(now, Instant.ofEpochSecond(tokens.getAccessTokenExpiresAt()));
            return new Token(
                    Objects.requireNonNull(tokens.getAccessToken()),
                    now.plus(life.dividedBy(4).multipliedBy(3)));
        }
    }

    private static final Duration ASSUMED_LIFE = Duration.ofMinutes(5);
    private static final Pattern ERROR_CODE = Pattern.compile("\"error\"\\s*:\\s*\"([a-z_]{1,40})\"");

    private final OidcClients clients;
    private final OidcClientConfig config;
    private @Nullable CompletableFuture<Token> latest;

    LoginTokens(OidcClients clients, OAuthSettings settings) {
        URI url = URI.create(settings.tokenUrl().orElseThrow().strip());
        var client = OidcClientConfig.builder()
                .id("smtp")
                .tokenPath(url.getScheme().toLowerCase(Locale.ROOT) + ":" + url.getRawSchemeSpecificPart())
                .clientId(settings.clientId().orElseThrow().strip())
                .credentials()
                .clientSecret(settings.clientSecret().orElseThrow().strip(), Secret.Method.POST)
                .end()
                .scopes(settings.scope().strip())
                .accessTokenExpiresIn(ASSUMED_LIFE);
        JvmProxy.forUrl(url).ifPresent(proxy -> client.proxy(proxy.getHostString(), proxy.getPort()));
        this.clients = clients;
        this.config = client.build();
    }

    /** Callers that need a new token at the same time share one request. */
    String current(Duration timeout) throws Unavailable, InterruptedException {
        try {
            return freshOrRequested(timeout).get().value();
        } catch (ExecutionException e) {
            throw new Unavailable(reason(e.getCause()));
        }
    }

    /** For a token that the SMTP server has refused, since it may have been revoked. */
    synchronized void discard(String refused) {
        if (holds(token -> token.value().equals(refused))) {
            latest = null;
        }
    }

    private synchronized CompletableFuture<Token> freshOrRequested(Duration timeout) {
        if (latest == null
                || (latest.isDone() && !holds(token -> token.renewAt().isAfter(Instant.now())))) {
            latest = clients.newClient(config)
                    .chain(client -> requestOnce(client, timeout))
                    .map(Token::of)
                    .subscribeAsCompletionStage();
        }
        return latest;
    }

    private synchronized boolean holds(Predicate<Token> test) {
        return latest != null && latest.isDone() && !latest.isCompletedExceptionally() && test.test(latest.join());
    }

    /** Only closing the client ends a request that hangs. A few of those would fill its pool for good. */
    private static Uni<Tokens> requestOnce(OidcClient client, Duration timeout) {
        return client.getTokens()
                .ifNoItem()
                .after(timeout)
                .fail()
                .onItemOrFailure()
                .invoke(Unchecked.consumer((tokens, failure) -> client.close()));
    }

    /** The client's message is the server's whole answer, which may quote the secret. It logs a failed connection itself. */
    private static String reason(@Nullable Throwable failure) {
        if (failure instanceof TimeoutException) {
            return "no answer in time";
        }
        if (failure instanceof OidcClientException) {
            Matcher code = ERROR_CODE.matcher(String.valueOf(failure.getMessage()));
            return code.find() ? code.group(1) : "the server cannot be reached, or answers with an HTTP error";
        }
        return "the answer holds no token";
    }
}

package io.pinback.annotation.door.http;

import io.pinback.annotation.identity.account.Caller;
import io.pinback.annotation.platform.error.Failures;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Authenticates {@code /api} and {@code /mcp} before any body is read, and refuses in the API's own words. */
@ApplicationScoped
class BearerAuthentication implements HttpAuthenticationMechanism {
    private static final Pattern GUARDED = Pattern.compile("/(api|mcp)(/.*)?");
    private static final Pattern HEADER = Pattern.compile("(?i)Bearer +(\\S+) *");
    private static final String REFUSAL = Refusal.class.getName();

    private final Bearers bearers;
    private final RateLimit rateLimit;

    BearerAuthentication(Bearers bearers, RateLimit rateLimit) {
        this.bearers = bearers;
        this.rateLimit = rateLimit;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext request, IdentityProviderManager providers) {
        Matcher header = HEADER.matcher(String.valueOf(request.request().getHeader("Authorization")));
        if (!GUARDED.matcher(request.normalizedPath()).matches() || !header.matches()) {
            return Uni.createFrom().nullItem();
        }
        return Uni.createFrom()
                .completionStage(() -> request.vertx()
                        .executeBlocking(() -> identify(header.group(1)), false)
                        .toCompletionStage())
                .onFailure()
                .transform(failure -> {
                    request.put(REFUSAL, Failures.explain(failure));
                    return new AuthenticationFailedException();
                });
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext request) {
        return Uni.createFrom().item(new ChallengeData(Refusal.Code.UNAUTHORIZED.status()));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext request) {
        Refusal noToken = new Refusal(
                Refusal.Code.UNAUTHORIZED, "Send a personal token or an agent key as \"Authorization: Bearer TOKEN\".");
        EarlyRefusals.send(request, request.get(REFUSAL, noToken));
        return Uni.createFrom().item(true);
    }

    private SecurityIdentity identify(String token) {
        String hash = Secrets.hash(token);
        rateLimit.count(hash);
        Caller caller = bearers.withTokenHash(hash)
                .orElseThrow(() -> new Refusal(
                        Refusal.Code.UNAUTHORIZED, "The token is unknown or revoked, or its account is disabled."));
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new Bearer(caller, token))
                .build();
    }
}

package io.pinback.annotation.door.http;

import io.pinback.annotation.platform.error.Failures;
import io.pinback.annotation.platform.error.Refusal;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.credential.TokenCredential;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Authenticates {@code /api} and {@code /mcp} before any body is read, and refuses in the API's own words. */
@ApplicationScoped
class BearerAuthentication implements HttpAuthenticationMechanism {

    private static final Pattern HEADER = Pattern.compile("(?i)Bearer +(\\S+) *");
    private static final String REFUSAL = Refusal.class.getName();

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext request, IdentityProviderManager providers) {
        Matcher header = HEADER.matcher(String.valueOf(request.request().getHeader("Authorization")));
        if (!DoorPaths.takesTokens(request) || !header.matches()) {
            return Uni.createFrom().nullItem();
        }
        return providers
                .authenticate(new TokenAuthenticationRequest(new TokenCredential(header.group(1), "bearer")))
                .onFailure()
                .transform(failure -> {
                    Refusal refusal = Failures.explain(failure);
                    request.put(REFUSAL, refusal);
                    return new AuthenticationFailedException(refusal);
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
        RefusalResponses.send(request, request.get(REFUSAL, noToken));
        return Uni.createFrom().item(true);
    }

    @Override
    public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
        return Set.of(TokenAuthenticationRequest.class);
    }
}

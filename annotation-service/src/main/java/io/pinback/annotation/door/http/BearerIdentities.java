package io.pinback.annotation.door.http;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.token.PersonalTokens;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.project.key.AgentKeys;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;

/** Finds whom a bearer token stands for. Nothing is cached, so a revocation holds at once on every replica. */
@ApplicationScoped
class BearerIdentities implements IdentityProvider<TokenAuthenticationRequest> {
    private final PersonalTokens tokens;
    private final AgentKeys keys;
    private final RateLimit rateLimit;

    BearerIdentities(PersonalTokens tokens, AgentKeys keys, RateLimit rateLimit) {
        this.tokens = tokens;
        this.keys = keys;
        this.rateLimit = rateLimit;
    }

    @Override
    public Class<TokenAuthenticationRequest> getRequestType() {
        return TokenAuthenticationRequest.class;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
            TokenAuthenticationRequest request, AuthenticationRequestContext context) {
        return context.runBlocking(() -> identify(request.getToken().getToken()));
    }

    private SecurityIdentity identify(String token) {
        rateLimit.count("This token", Secrets.hash(token));
        Caller caller = keys.authenticate(token)
                .or(() -> tokens.authenticate(token))
                .orElseThrow(() -> new Refusal(
                        Refusal.Code.UNAUTHORIZED, "The token is unknown or revoked, or its account is disabled."));
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new Bearer(caller, token))
                .build();
    }
}

package io.pinback.annotation.door.http;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.token.PersonalTokens;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.project.grant.GrantTokens;
import io.pinback.annotation.project.key.AgentKeys;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.BaseAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;

/** Finds whom a bearer token stands for. Each request is looked up, so a revocation holds at once on every replica. */
@ApplicationScoped
class BearerIdentities implements IdentityProvider<BearerIdentities.Request> {
    /** Not Quarkus's own request for tokens, which its OpenID Connect extension would answer too. */
    static final class Request extends BaseAuthenticationRequest {
        private final String token;

        Request(String token) {
            this.token = token;
        }
    }

    /** One change wakes all of a token's waiting requests at once, so they share one look-up. */
    private final Cache<String, Caller> justRechecked = Caffeine.newBuilder()
            .expireAfterWrite(Duration.ofMillis(100))
            .maximumSize(10_000)
            .build();

    private final PersonalTokens tokens;
    private final AgentKeys keys;
    private final RateLimit rateLimit;
    private final GrantTokens grants;

    BearerIdentities(PersonalTokens tokens, AgentKeys keys, RateLimit rateLimit, GrantTokens grants) {
        this.tokens = tokens;
        this.keys = keys;
        this.rateLimit = rateLimit;
        this.grants = grants;
    }

    @Override
    public Class<Request> getRequestType() {
        return Request.class;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(Request request, AuthenticationRequestContext context) {
        return context.runBlocking(() -> identify(request.token));
    }

    private SecurityIdentity identify(String token) {
        rateLimit.count("This token", Secrets.hash(token));
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new Bearer(callerOf(token), token, this::recheck))
                .build();
    }

    private void recheck(String token) {
        var unused = justRechecked.get(Secrets.hash(token), hash -> callerOf(token));
    }

    private Caller callerOf(String token) {
        return keys.authenticate(token)
                .or(() -> grants.authenticate(token))
                .or(() -> tokens.authenticate(token))
                .orElseThrow(() -> new Refusal(
                        Refusal.Code.UNAUTHORIZED,
                        "The token is unknown, expired or revoked, or its account is disabled."));
    }
}

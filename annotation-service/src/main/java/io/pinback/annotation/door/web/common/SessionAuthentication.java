package io.pinback.annotation.door.web.common;

import io.pinback.annotation.door.http.DoorPaths;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Set;

/** Authenticates a page's visitor by their cookie. With none, or a stale one, the visitor is anonymous. */
@ApplicationScoped
class SessionAuthentication implements HttpAuthenticationMechanism {
    private final Cookies cookies;

    SessionAuthentication(Cookies cookies) {
        this.cookies = cookies;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext request, IdentityProviderManager providers) {
        return cookies.read(request, Cookies.Kind.SESSION)
                .filter(secret -> DoorPaths.isPage(request))
                .map(secret -> providers.authenticate(new SessionIdentities.Request(secret)))
                .orElseGet(() -> Uni.createFrom().nullItem());
    }

    /** Sends no challenge: {@link ErrorPages} leads the visitor to the sign-in page. */
    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext request) {
        return Uni.createFrom().nullItem();
    }

    @Override
    public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
        return Set.of(SessionIdentities.Request.class);
    }
}

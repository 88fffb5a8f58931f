package io.pinback.annotation.door.web.common;

import io.pinback.annotation.identity.signin.Sessions;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.BaseAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;

/** Finds whom a session's secret stands for. */
@ApplicationScoped
class SessionIdentities implements IdentityProvider<SessionIdentities.Request> {
    static final class Request extends BaseAuthenticationRequest {
        private final String secret;

        Request(String secret) {
            this.secret = secret;
        }
    }

    private final Sessions sessions;

    SessionIdentities(Sessions sessions) {
        this.sessions = sessions;
    }

    @Override
    public Class<Request> getRequestType() {
        return Request.class;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(Request request, AuthenticationRequestContext context) {
        return context.runBlocking(() -> sessions.find(request.secret)
                .map(person -> QuarkusSecurityIdentity.builder().setPrincipal(person))
                .orElseGet(() -> QuarkusSecurityIdentity.builder().setAnonymous(true))
                .build());
    }
}

package io.pinback.annotation.door.web.common;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.signin.Sessions;
import io.quarkus.security.UnauthorizedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;

/** The browser behind the current request, and the session in its cookie. Templates know it as {@code cdi:visitor}. */
@Named
@RequestScoped
public class Visitor {
    private final RoutingContext http;
    private final Sessions sessions;
    private final SessionCookie cookie;
    private final SecurityIdentity identity;

    Visitor(RoutingContext http, Sessions sessions, SessionCookie cookie, SecurityIdentity identity) {
        this.http = http;
        this.sessions = sessions;
        this.cookie = cookie;
        this.identity = identity;
    }

    public Optional<Sessions.SignedIn> signedIn() {
        return identity.getPrincipal() instanceof Sessions.SignedIn person ? Optional.of(person) : Optional.empty();
    }

    public Sessions.SignedIn person() {
        return signedIn().orElseThrow(UnauthorizedException::new);
    }

    public Caller caller() {
        return Caller.person(person().id());
    }

    public String networkAddress() {
        return http.request().remoteAddress().host();
    }

    /** Gives the browser this session in place of the one that it had. */
    public void signIn(String session) {
        replaceSession(session, Sessions.LIFETIME);
    }

    public void signOut() {
        replaceSession("", Duration.ZERO);
    }

    /** Whether a script sent the request, and so will show the answer inside the page that is open. */
    boolean isScript() {
        return http.request().getHeader("HX-Request") != null;
    }

    /** A script's request would follow a redirect unseen, so it is told to move the whole page instead. */
    public Response goTo(String path) {
        return (isScript()
                        ? Response.noContent().header("HX-Redirect", path)
                        : Response.status(Response.Status.SEE_OTHER).header("Location", path))
                .build();
    }

    private void replaceSession(String secret, Duration lifetime) {
        cookie.read(http).ifPresent(sessions::end);
        cookie.write(http, secret, lifetime);
    }
}

package io.pinback.annotation.door.web.frame;

import io.pinback.annotation.identity.account.Caller;
import io.pinback.annotation.identity.account.Sessions;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.error.Refusal;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The browser behind the current request, and the session in its cookie. Templates know it as {@code cdi:visitor}. */
@Named
@RequestScoped
public class Visitor {
    private final RoutingContext http;
    private final Sessions sessions;
    private final boolean secure;
    private Sessions.@Nullable SignedIn person;

    Visitor(RoutingContext http, Sessions sessions, Links links) {
        this.http = http;
        this.sessions = sessions;
        this.secure = links.base().startsWith("https:");
    }

    public Optional<Sessions.SignedIn> signedIn() {
        if (person == null) {
            person = token().flatMap(sessions::find).orElse(null);
        }
        return Optional.ofNullable(person);
    }

    public Sessions.SignedIn person() {
        return signedIn().orElseThrow(() -> new Refusal(Refusal.Code.UNAUTHORIZED, "You are signed out."));
    }

    public Caller caller() {
        return Caller.person(person().id());
    }

    public String networkAddress() {
        return http.request().remoteAddress().host();
    }

    /** Gives the browser this session in place of the one that it had. */
    public void hold(String session) {
        token().ifPresent(sessions::end);
        setCookie(session, Sessions.LIFETIME);
    }

    public void signOut() {
        token().ifPresent(sessions::end);
        setCookie("", Duration.ZERO);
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

    private Optional<String> token() {
        return Optional.ofNullable(http.request().getCookie(cookieName())).map(Cookie::getValue);
    }

    /** Lax, so that a link in a mail opens signed in. */
    private void setCookie(String value, Duration lifetime) {
        http.response()
                .addCookie(Cookie.cookie(cookieName(), value)
                        .setPath("/")
                        .setHttpOnly(true)
                        .setSecure(secure)
                        .setSameSite(CookieSameSite.LAX)
                        .setMaxAge(lifetime.toSeconds()));
    }

    /** Browsers let no other host, such as a sibling subdomain, set a cookie with this prefix. */
    private String cookieName() {
        return secure ? "__Host-pinback_session" : "pinback_session";
    }
}

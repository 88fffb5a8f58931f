package io.pinback.annotation.door.web.common;

import io.pinback.annotation.platform.config.Links;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;

/** The cookie that holds a session's secret. */
@ApplicationScoped
class SessionCookie {
    private final boolean secure;
    private final String name;

    SessionCookie(Links links) {
        secure = links.base().startsWith("https:");
        // Browsers let no other host, such as a sibling subdomain, set a cookie with this prefix.
        name = secure ? "__Host-pinback_session" : "pinback_session";
    }

    Optional<String> read(RoutingContext http) {
        return Optional.ofNullable(http.request().getCookie(name)).map(Cookie::getValue);
    }

    /** Lax, so that a link in a mail opens signed in. */
    void write(RoutingContext http, String secret, Duration lifetime) {
        http.response()
                .addCookie(Cookie.cookie(name, secret)
                        .setPath("/")
                        .setHttpOnly(true)
                        .setSecure(secure)
                        .setSameSite(CookieSameSite.LAX)
                        .setMaxAge(lifetime.toSeconds()));
    }
}

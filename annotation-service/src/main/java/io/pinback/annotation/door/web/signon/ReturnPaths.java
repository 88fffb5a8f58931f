package io.pinback.annotation.door.web.signon;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.oauth2.sdk.util.URLUtils;
import io.pinback.annotation.door.web.common.Cookies;
import io.pinback.annotation.door.web.common.ReturnPath;
import io.quarkus.arc.Unremovable;
import io.quarkus.oidc.OidcRedirectFilter;
import io.quarkus.oidc.Redirect;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the path to return to while a browser is at the provider. Each trip has a cookie of its own, named by its
 * {@code state}, since all of a browser's tabs may renew their session at once.
 */
@Unremovable
@ApplicationScoped
@Redirect(Redirect.Location.OIDC_AUTHORIZATION)
class ReturnPaths implements OidcRedirectFilter {
    private static final String NEXT = "next";
    private static final String STATE = "state";

    private final Cookies cookies;

    ReturnPaths(Cookies cookies) {
        this.cookies = cookies;
    }

    /** The address that sends a browser to the provider, and afterwards to the wanted path. */
    static String throughProvider(@Nullable String wanted) {
        return ProviderTenant.CALLBACK + "?" + NEXT + "=" + URLEncoder.encode(ReturnPath.orHome(wanted), UTF_8);
    }

    @Override
    public void filter(OidcRedirectContext redirect) {
        RoutingContext http = redirect.routingContext();
        Optional<String> state = Optional.ofNullable(URLUtils.parseParameters(
                                URI.create(redirect.redirectUri()).getRawQuery())
                        .get(STATE))
                .map(values -> values.get(0));
        String next = http.request().getParam(NEXT);
        if (next != null && state.isPresent()) {
            String encoded = Base64.getUrlEncoder()
                    .withoutPadding()
                    .encodeToString(ReturnPath.orHome(next).getBytes(UTF_8));
            cookies.write(http, Cookies.Kind.RETURN_PATH, state.get(), encoded, ProviderTenant.TIME_TO_SIGN_IN);
        }
    }

    /** The path to go to after the sign-on. Empty if the trip to the provider is to link a sign-on. */
    Optional<String> take(RoutingContext http) {
        String state = http.request().getParam(STATE, "");
        Optional<String> kept = cookies.read(http, Cookies.Kind.RETURN_PATH, state);
        if (kept.isPresent()) {
            cookies.write(http, Cookies.Kind.RETURN_PATH, state, "", Duration.ZERO);
        }
        return kept.map(ReturnPaths::decode)
                .or(() -> Optional.ofNullable(http.request().getParam(NEXT)))
                .map(ReturnPath::orHome);
    }

    private static String decode(String cookie) {
        try {
            return new String(Base64.getUrlDecoder().decode(cookie), UTF_8);
        } catch (IllegalArgumentException notOurs) {
            return "/";
        }
    }
}

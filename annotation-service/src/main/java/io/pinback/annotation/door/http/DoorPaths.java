package io.pinback.annotation.door.http;

import io.vertx.ext.web.RoutingContext;
import java.util.regex.Pattern;

/** Which door a request is for. Whatever is not named here is a page, and so has a page's protections. */
public final class DoorPaths {
    private static final Pattern FOR_TOKENS = Pattern.compile("/(api|mcp)(/.*)?");
    private static final Pattern SECRET_LINKS = Pattern.compile("/(uploads|thumbnails|deck-files|exports)(/.*)?");
    private static final Pattern HOOKS = Pattern.compile("/hooks(/.*)?");

    private static final Pattern FOR_OAUTH_CLIENTS =
            Pattern.compile("/\\.well-known/.*|/oauth/(register|authorize_device|token|revoke)/?");

    private DoorPaths() {}

    /** On these paths a bearer token is the only credential, and cookies are ignored. */
    public static boolean takesTokens(RoutingContext request) {
        return FOR_TOKENS.matcher(request.normalizedPath()).matches();
    }

    /** Anyone may call these paths, and each route reads no more than its own small limit. */
    static boolean readsOnlyShortBodies(RoutingContext request) {
        return FOR_OAUTH_CLIENTS.matcher(request.normalizedPath()).matches()
                || HOOKS.matcher(request.normalizedPath()).matches();
    }

    /** On a page, a cookie is the only credential. */
    public static boolean isPage(RoutingContext request) {
        return !takesTokens(request)
                && !SECRET_LINKS.matcher(request.normalizedPath()).matches()
                && !readsOnlyShortBodies(request);
    }
}

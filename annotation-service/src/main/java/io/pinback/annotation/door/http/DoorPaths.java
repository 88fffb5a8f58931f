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

    /** Here a bearer token is the only credential, and a cookie counts for nothing. */
    public static boolean takesTokens(RoutingContext request) {
        return FOR_TOKENS.matcher(request.normalizedPath()).matches();
    }

    /** Here anyone may call, and each route reads no more than its own small limit. */
    static boolean readsOnlyShortBodies(RoutingContext request) {
        return FOR_OAUTH_CLIENTS.matcher(request.normalizedPath()).matches()
                || HOOKS.matcher(request.normalizedPath()).matches();
    }

    /** Here a cookie is the only credential. */
    public static boolean isPage(RoutingContext request) {
        return !takesTokens(request)
                && !SECRET_LINKS.matcher(request.normalizedPath()).matches()
                && !readsOnlyShortBodies(request);
    }
}

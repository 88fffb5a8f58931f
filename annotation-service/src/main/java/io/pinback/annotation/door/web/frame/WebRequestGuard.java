package io.pinback.annotation.door.web.frame;

import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.error.Refusal;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Stops requests that another site forged, and those of signed-out visitors, before their bodies are read. */
class WebRequestGuard {
    private static final String WEB_PACKAGES = "io.pinback.annotation.door.web.";
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

    private final Visitor visitor;
    private final Links links;

    WebRequestGuard(Visitor visitor, Links links) {
        this.visitor = visitor;
        this.links = links;
    }

    @ServerRequestFilter
    void check(ContainerRequestContext request, ResourceInfo target) {
        Class<?> resource = target.getResourceClass();
        if (resource == null || !resource.getName().startsWith(WEB_PACKAGES)) {
            return;
        }
        if (!SAFE_METHODS.contains(request.getMethod())
                && isFromAnotherSite(request)
                && !target.getResourceMethod().isAnnotationPresent(CrossSite.class)) {
            throw Refusal.forbidden("This request came from another site, so nothing was done.");
        }
        if (!resource.isAnnotationPresent(Anonymous.class)) {
            visitor.person();
        }
    }

    /**
     * Browsers send Sec-Fetch-Site to https and localhost, and Origin with every unsafe request. A request with neither
     * is from no browser, and so carries nobody else's cookie.
     */
    private boolean isFromAnotherSite(ContainerRequestContext request) {
        String site = request.getHeaderString("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeaderString("Origin");
        return origin != null
                && !origin.equalsIgnoreCase(links.base())
                && !origin.equalsIgnoreCase(
                        request.getUriInfo().getBaseUri().getScheme() + "://" + request.getHeaderString("Host"));
    }
}

package io.pinback.annotation.door.web.common;

import io.pinback.annotation.door.http.BodyLimit;
import io.pinback.annotation.door.http.DoorPaths;
import io.pinback.annotation.door.http.RateLimit;
import io.pinback.annotation.identity.signin.Sessions;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.error.ErrorBody;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.project.guest.Admissions;
import io.pinback.annotation.project.guest.GuestSessions;
import io.quarkus.security.UnauthorizedException;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import java.lang.annotation.Annotation;
import java.security.Principal;
import java.util.Optional;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Stops a page's request that another site forged, or that comes too fast, before its body is read. It guards every route
 * that {@link DoorPaths} does not give to another door, wherever its class is. Quarkus has already turned away signed-out
 * visitors, unless the route is {@code @PermitAll}.
 */
class WebRequestGuard {
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

    private final Visitor visitor;
    private final Links links;
    private final RateLimit rateLimit;
    private final BodyLimit bodyLimit;

    WebRequestGuard(Visitor visitor, Links links, RateLimit rateLimit, BodyLimit bodyLimit) {
        this.visitor = visitor;
        this.links = links;
        this.rateLimit = rateLimit;
        this.bodyLimit = bodyLimit;
    }

    @ServerRequestFilter
    void check(RoutingContext http, ResourceInfo target) {
        if (!DoorPaths.isPage(http)) {
            return;
        }
        if (isForged(http) && !target.getResourceMethod().isAnnotationPresent(CrossSite.class)) {
            throw forged();
        }
        Optional<Sessions.SignedIn> person = visitor.signedIn();
        Optional<GuestSessions.Visiting> guest = visitor.guest();
        person.map(Principal::getName)
                .or(() -> guest.map(Principal::getName))
                .ifPresentOrElse(
                        name -> rateLimit.count("A visitor", name),
                        () -> rateLimit.count("A visitor", visitor.address()));
        guest.filter(any -> !isMarked(target, PermitAll.class)).ifPresent(visiting -> admit(visiting, target));
        if (person.isEmpty()) {
            bodyLimit.allowOnlyAForm(http);
        }
    }

    /** A forged request has no cookie, so check for forgery first, to give the real reason. */
    @ServerExceptionMapper(UnauthorizedException.class)
    Response refuseSignedOut(RoutingContext http) {
        Refusal refusal = isForged(http) ? forged() : new Refusal(Refusal.Code.UNAUTHORIZED, "You are signed out.");
        return Response.status(refusal.code().status())
                .entity(ErrorBody.of(refusal))
                .build();
    }

    private static void admit(GuestSessions.Visiting guest, ResourceInfo target) {
        if (!isMarked(target, ForGuests.class)) {
            throw new UnauthorizedException();
        }
        if (!guest.hasLink()) {
            throw Admissions.linkHasEnded();
        }
    }

    private static boolean isMarked(ResourceInfo target, Class<? extends Annotation> mark) {
        return target.getResourceMethod().isAnnotationPresent(mark)
                || target.getResourceClass().isAnnotationPresent(mark);
    }

    private boolean isForged(RoutingContext http) {
        return !SAFE_METHODS.contains(http.request().method().name()) && isFromAnotherSite(http.request());
    }

    private static Refusal forged() {
        return Refusal.forbidden("This request came from another site, so nothing was done.");
    }

    /**
     * Browsers send Sec-Fetch-Site to https and localhost, and Origin with every unsafe request. A request with neither
     * is from no browser, and so carries nobody else's cookie.
     */
    private boolean isFromAnotherSite(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader("Origin");
        return origin != null
                && !origin.equalsIgnoreCase(links.base())
                && !origin.equalsIgnoreCase(request.scheme() + "://" + request.getHeader("Host"));
    }
}

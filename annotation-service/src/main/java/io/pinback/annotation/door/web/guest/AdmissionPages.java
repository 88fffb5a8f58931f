package io.pinback.annotation.door.web.guest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.content.deck.Decks;
import io.pinback.annotation.door.web.common.ReturnPath;
import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.guest.Admissions;
import io.pinback.annotation.project.guest.GuestSessions;
import io.pinback.annotation.review.export.Exports;
import io.pinback.annotation.review.overview.PageOverviews;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ways in for a guest: a share link, and the links in their digests. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@Blocking
@PermitAll
class AdmissionPages {
    @CheckedTemplate(basePath = "guest")
    static class Templates {
        private Templates() {}

        static native TemplateInstance enter(
                Admissions.Offer offer, String token, @Nullable String knownAs, @Nullable String to, String url);

        static native TemplateInstance back(String token, String next);
    }

    private final Visitor visitor;
    private final Admissions admissions;
    private final Access access;
    private final PageOverviews pages;
    private final Decks decks;
    private final Links links;

    AdmissionPages(
            Visitor visitor, Admissions admissions, Access access, PageOverviews pages, Decks decks, Links links) {
        this.visitor = visitor;
        this.admissions = admissions;
        this.access = access;
        this.pages = pages;
        this.decks = decks;
        this.links = links;
    }

    @GET
    @Path("share/{token}")
    public Response open(String token, @QueryParam("to") @Nullable String to) {
        Admissions.Offer offer = admissions.offer(token);
        return isIn(offer)
                ? arrive(visitor.caller(), offer, to)
                : Response.ok(Templates.enter(
                                        offer,
                                        token,
                                        knownGuest()
                                                .map(GuestSessions.Visiting::name)
                                                .orElse(null),
                                        Exports.recipient(to),
                                        links.share(token))
                                .render())
                        .build();
    }

    @POST
    @Path("share/{token}")
    public Response enter(
            String token,
            @FormParam("name") @Nullable String name,
            @FormParam("password") @Nullable String password,
            @FormParam("to") @Nullable String to) {
        Admissions.Offer offer = admissions.offer(token);
        Optional<GuestSessions.Visiting> known = knownGuest();
        if (known.isPresent()) {
            return arrive(
                    admissions.admitAgain(
                            offer,
                            known.get().caller(),
                            password,
                            visitor.address().key()),
                    offer,
                    to);
        }
        Caller.Guest newcomer = admissions.admitNewcomer(
                offer, name, password, visitor.address().key());
        visitor.admit(newcomer, false);
        return arrive(newcomer, offer, to);
    }

    /** For the preview that a chat program shows of the link. */
    @GET
    @Path("share/{token}/cover.png")
    public Response cover(String token) {
        return Response.ok(decks.cover(admissions.offer(token)), "image/png")
                .header("Cross-Origin-Resource-Policy", "cross-origin")
                .build();
    }

    /** Asks first if the browser is signed in as someone else, or a link on any site could swap its session. */
    @GET
    @Path("guest/return/{token}")
    public Response comeBack(String token, @QueryParam("next") @Nullable String next) {
        Caller.Guest guest = admissions.returning(token);
        if (visitor.signedIn().isEmpty() && !visitor.isGuest()) {
            return switchTo(token, next);
        }
        String path = ReturnPath.orHome(next);
        return visitor.caller().equals(guest)
                ? visitor.goTo(path)
                : Response.ok(Templates.back(token, path).render()).build();
    }

    @POST
    @Path("guest/return/{token}")
    public Response switchTo(String token, @FormParam("next") @Nullable String next) {
        visitor.admit(admissions.returning(token), true);
        return visitor.goTo(ReturnPath.orHome(next));
    }

    private Optional<GuestSessions.Visiting> knownGuest() {
        return visitor.guest().filter(guest -> !guest.returned());
    }

    /** A member needs no link, and a guest gives its password once. */
    private boolean isIn(Admissions.Offer offer) {
        return visitor.signedIn()
                        .filter(person -> access.isMember(person.id(), offer.projectId()))
                        .isPresent()
                || visitor.guest()
                        .filter(guest -> admissions.heldBy(guest.caller()).contains(offer))
                        .isPresent();
    }

    private Response arrive(Caller caller, Admissions.Offer offer, @Nullable String to) {
        if (offer.deckId() != null) {
            return visitor.goTo("/decks/" + offer.deckId()
                    + Optional.ofNullable(Exports.recipient(to))
                            .map(name -> "?to=" + URLEncoder.encode(name, UTF_8))
                            .orElse(""));
        }
        Long pageId = offer.pageId();
        return visitor.goTo(
                pageId == null
                        ? "/projects/" + offer.projectId()
                        : pages.newestOf(caller, offer.projectId(), pageId)
                                .map(id -> "/screenshots/" + id)
                                .orElse("/pages/" + pageId));
    }
}

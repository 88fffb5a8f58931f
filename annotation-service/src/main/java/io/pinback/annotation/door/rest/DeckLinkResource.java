package io.pinback.annotation.door.rest;

import io.pinback.annotation.content.deck.DeckSites;
import io.pinback.annotation.content.deck.ServedFile;
import io.pinback.annotation.door.http.Downloads;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.review.export.Exports;
import io.pinback.decks.files.DeckPaths;
import io.pinback.decks.frame.DeckSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirements;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** A deck's files and exports, at addresses whose secret is the permission. */
@Path("/")
@Tag(name = "Secret links")
@SecurityRequirements
@PermitAll
class DeckLinkResource {
    private static final Pattern HOST = Pattern.compile("[\\w.-]+(:\\d+)?");

    private final DeckSites sites;
    private final Exports exports;
    private final Links links;

    DeckLinkResource(DeckSites sites, Exports exports, Links links) {
        this.sites = sites;
        this.exports = exports;
        this.links = links;
    }

    @GET
    @Path("deck-files/{token}/{path:.+}")
    @Operation(summary = "A file of a deck, for the sandboxed frame that shows its slides")
    public Response getDeckFile(String token, String path, @Context RoutingContext http) throws IOException {
        Response.ResponseBuilder response;
        try {
            ServedFile file = sites.file(token, path, http.request().query());
            response = Response.ok(file.content(), file.type().mediaType());
        } catch (Refusal refusal) {
            // With the same headers, or a slide's script could not tell a missing file from a broken network.
            response = Response.status(refusal.code().status())
                    .type(MediaType.TEXT_PLAIN_TYPE)
                    .entity(refusal.sentence());
        }
        DeckSite.headers(sourcesFor(http, DeckSites.baseOf(DeckPaths.encode(token))))
                .forEach(response::header);
        return response.build();
    }

    @GET
    @Path("exports/{token}")
    @Operation(summary = "Download the export for which a tool made this link, within ten minutes")
    public Response getExport(String token, @QueryParam("to") @Nullable String to) {
        return Downloads.of(exports.throughLink(token, to));
    }

    /** Names the deck's own path, since 'self' would also allow the API. The host may differ from that in our links. */
    private String sourcesFor(RoutingContext http, String base) {
        String host = String.valueOf(http.request().getHeader("Host"));
        return links.base() + base + (HOST.matcher(host).matches() ? " " + host + base : "");
    }
}

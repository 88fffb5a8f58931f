package io.pinback.annotation.door.rest;

import io.pinback.annotation.content.deck.DeckView;
import io.pinback.annotation.content.deck.Decks;
import io.pinback.annotation.content.deck.ImageRequests;
import io.pinback.annotation.content.deck.ServedFile;
import io.pinback.annotation.door.http.Downloads;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.review.export.Exports;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Decks")
class DeckResource {
    private final ApiRequest request;
    private final Decks decks;
    private final ImageRequests images;
    private final Exports exports;

    DeckResource(ApiRequest request, Decks decks, ImageRequests images, Exports exports) {
        this.request = request;
        this.decks = decks;
        this.images = images;
        this.exports = exports;
    }

    @GET
    @Path("projects/{project}/decks")
    @Operation(
            summary =
                    "List a project's decks, by date. A private one is listed only by its slug, or with include_private")
    public Decks.DeckList listDecks(
            long project,
            @QueryParam("slug") @Nullable String slug,
            @QueryParam("tag") @Nullable String tag,
            @QueryParam("include_private") @Nullable String includePrivate,
            @QueryParam("limit") @Nullable Long limit,
            @QueryParam("offset") @Nullable Long offset) {
        return decks.list(
                request.caller(),
                project,
                new Decks.Filter(slug, tag, Input.flag("include_private", includePrivate)),
                Paging.of(limit, offset));
    }

    @GET
    @Path("decks/{id}")
    @Operation(summary = "Read a deck, with its slides, findings and image requests")
    public DeckView getDeck(long id, @QueryParam("version") @Nullable Long version) {
        return decks.get(request.caller(), id, version);
    }

    @DELETE
    @Path("decks/{id}")
    @Operation(summary = "Delete a deck with its versions and threads (owners)")
    public void deleteDeck(long id) {
        decks.delete(request.caller(), id);
    }

    @PUT
    @Path("decks/{id}/image_requests/{image}/image")
    @Operation(summary = "Fill an image request with the raw bytes of a PNG, JPEG or WebP")
    public ImageRequests.OneImageRequest fillImageRequest(long id, long image, InputStream body) throws IOException {
        return images.fill(request.caller(), id, image, body).commit();
    }

    @GET
    @Path("decks/{id}/image_requests/{image}/image")
    @Operation(summary = "Download the image that a request was given")
    public Response getRequestedImage(long id, long image) {
        ServedFile file = images.image(request.caller(), id, image);
        return Response.ok(file.content(), file.type().mediaType()).build();
    }

    @GET
    @Path("decks/{id}/export")
    @Operation(
            summary = "Export a deck as html, pdf, pptx or json, or its pins and threads as review",
            description = "`to` names a recipient on each page of a PDF.")
    public Response exportDeck(
            long id, @QueryParam("format") @Nullable String format, @QueryParam("to") @Nullable String to) {
        return Downloads.of(exports.ofDeck(request.caller(), id, format, to));
    }

    @GET
    @Path("pages/{id}/export")
    @Operation(summary = "Export a page's pins and threads as one HTML file")
    public Response exportPage(long id) {
        return Downloads.of(exports.ofPage(request.caller(), id));
    }
}

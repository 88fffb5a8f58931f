package io.pinback.annotation.door.rest;

import io.pinback.annotation.content.deck.DeckDrafts;
import io.pinback.annotation.content.deck.PublishedDeck;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Publishing decks")
@Idempotent
class DeckDraftResource {
    record DraftRequest(
            @Schema(required = true, description = "Of the zip or the HTML file.", examples = "q3-review.zip") @Nullable
            String name) {}

    private final ApiRequest request;
    private final IdempotentCall call;
    private final DeckDrafts drafts;

    DeckDraftResource(ApiRequest request, IdempotentCall call, DeckDrafts drafts) {
        this.request = request;
        this.call = call;
        this.drafts = drafts;
    }

    @POST
    @Path("projects/{project}/deck_drafts")
    @ResponseStatus(201)
    @Operation(summary = "Begin to publish a deck")
    public DeckDrafts.NewDraft openDeckDraft(long project, DraftRequest body) {
        return drafts.open(request.caller(), project, body.name());
    }

    @PUT
    @Path("deck_drafts/{id}/parts/{number}")
    @Operation(summary = "Send the raw bytes of one part of the zip or the file, counting from 1")
    public void addDeckPart(long id, long number, InputStream body) throws IOException {
        drafts.addPart(request.caller(), id, number, body);
    }

    @POST
    @CommitsItself
    @Path("deck_drafts/{id}/read")
    @Operation(summary = "Have the parts read, and learn the slides")
    public DeckDrafts.ReadDraft readDeckDraft(long id) {
        return call.commit(drafts.read(request.caller(), id));
    }

    @PUT
    @Path("deck_drafts/{id}/slides/{index}")
    @Operation(summary = "Send what a browser made of one slide: the JSON that `deck check --out` writes")
    public void addDeckSlide(long id, long index, InputStream body) throws IOException {
        drafts.addSlide(request.caller(), id, index, body);
    }

    @POST
    @CommitsItself
    @Path("deck_drafts/{id}/publish")
    @Operation(summary = "Make the draft its deck's next version")
    public PublishedDeck publishDeckDraft(long id) {
        return call.commit(drafts.publish(request.caller(), id));
    }
}

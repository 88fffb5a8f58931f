package io.pinback.annotation.door.web.deck;

import io.pinback.annotation.content.deck.Decks;
import io.pinback.annotation.content.deck.ImageRequests;
import io.pinback.annotation.door.http.Downloads;
import io.pinback.annotation.door.web.common.ForGuests;
import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.review.approval.Approvable;
import io.pinback.annotation.review.approval.Approvals;
import io.pinback.annotation.review.export.Exports;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/")
@Blocking
class DeckActions {
    private final Visitor visitor;
    private final Decks decks;
    private final ImageRequests images;
    private final Approvals approvals;
    private final Exports exports;

    DeckActions(Visitor visitor, Decks decks, ImageRequests images, Approvals approvals, Exports exports) {
        this.visitor = visitor;
        this.decks = decks;
        this.images = images;
        this.approvals = approvals;
        this.exports = exports;
    }

    @POST
    @Path("decks/{id}/delete")
    public Response delete(long id) {
        long project = decks.get(visitor.caller(), id, null).deck().projectId();
        decks.delete(visitor.caller(), id);
        return visitor.goTo("/projects/" + project + "/decks");
    }

    @POST
    @Path("decks/{id}/image_requests/{request}/image")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response fill(long id, long request, @FormParam("image") @Nullable FileUpload image) throws IOException {
        try (InputStream file =
                Files.newInputStream(Input.required("image", image).uploadedFile())) {
            int slide = images.fill(visitor.caller(), id, request, file)
                    .commit()
                    .imageRequest()
                    .slide();
            return visitor.goTo("/decks/%d#%d".formatted(id, slide));
        }
    }

    @POST
    @Path("decks/{id}/approvals")
    public Response approveDeck(
            long id, @FormParam("hash") @Nullable String hash, @FormParam("override_reason") @Nullable String reason) {
        return approve(Approvable.deck(id), new Approvals.ApprovalRequest(hash, reason));
    }

    @POST
    @Path("snapshots/{id}/approvals")
    public Response approveSnapshot(
            long id, @FormParam("hash") @Nullable String hash, @FormParam("override_reason") @Nullable String reason) {
        return approve(Approvable.snapshot(id), new Approvals.ApprovalRequest(hash, reason));
    }

    @GET
    @Path("decks/{id}/export")
    @ForGuests
    public Response exportDeck(
            long id, @QueryParam("format") @Nullable String format, @QueryParam("to") @Nullable String to) {
        return Downloads.of(exports.ofDeck(visitor.caller(), id, format, to));
    }

    @GET
    @Path("pages/{id}/export")
    public Response exportPage(long id) {
        return Downloads.of(exports.ofPage(visitor.caller(), id));
    }

    private Response approve(Approvable subject, Approvals.ApprovalRequest wanted) {
        approvals.approve(visitor.caller(), subject, wanted);
        return visitor.goTo(subject.path());
    }
}

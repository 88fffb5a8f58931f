package io.pinback.annotation.door.rest;

import io.pinback.annotation.door.http.UploadedFiles;
import io.pinback.annotation.review.thread.ReplyImages;
import io.pinback.annotation.review.thread.Threads;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Threads")
@Idempotent
class ReplyImageResource {
    private final ApiRequest request;
    private final IdempotentCall call;
    private final ReplyImages images;

    ReplyImageResource(ApiRequest request, IdempotentCall call, ReplyImages images) {
        this.request = request;
        this.call = call;
        this.images = images;
    }

    @POST
    @CommitsItself
    @Path("annotations/{id}/images")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @MultipartForm
    @ResponseStatus(201)
    @Operation(summary = "Reply with up to four images")
    public Threads.Replied replyWithImages(
            long id, @FormParam("image") List<FileUpload> files, @FormParam("body") @Nullable String body) {
        return call.commit(images.prepare(request.caller(), id, body, UploadedFiles.asImages(files)));
    }

    @GET
    @Path("annotations/{id}/images/{image}")
    @Operation(summary = "Download an image of a reply")
    public Response getReplyImage(long id, long image) {
        ReplyImages.Download file = images.get(request.caller(), id, image);
        return Response.ok(file.original(), file.format().mimeType()).build();
    }
}

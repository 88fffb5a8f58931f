package io.pinback.annotation.door.web.workspace;

import io.pinback.annotation.door.http.UploadedFiles;
import io.pinback.annotation.door.web.common.ForGuests;
import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.review.thread.ReplyImages;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/")
@Blocking
class ReplyImageActions {
    private final Visitor visitor;
    private final ReplyImages images;

    ReplyImageActions(Visitor visitor, ReplyImages images) {
        this.visitor = visitor;
        this.images = images;
    }

    @POST
    @Path("annotations/{id}/images")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public void reply(long id, @FormParam("image") List<FileUpload> files, @FormParam("text") @Nullable String text) {
        images.prepare(visitor.caller(), id, text, UploadedFiles.asImages(files))
                .commit();
    }

    @GET
    @Path("annotations/{id}/images/{image}")
    @ForGuests
    public Response download(long id, long image) {
        ReplyImages.Download file = images.get(visitor.caller(), id, image);
        return Response.ok(file.original(), file.format().mimeType()).build();
    }
}

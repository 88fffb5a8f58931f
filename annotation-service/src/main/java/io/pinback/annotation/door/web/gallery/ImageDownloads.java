package io.pinback.annotation.door.web.gallery;

import io.pinback.annotation.content.screenshot.ImageFiles;
import io.pinback.annotation.content.storage.StoredImages;
import io.pinback.annotation.door.web.common.ForGuests;
import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.platform.storage.FileContent;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.util.function.Supplier;

/** A browser may keep an image, but asks again each time it shows it, so that a removed member's copy stops working. */
@Path("/")
@Blocking
@ForGuests
class ImageDownloads {
    private final Visitor visitor;
    private final ImageFiles files;
    private final StoredImages stored;

    ImageDownloads(Visitor visitor, ImageFiles files, StoredImages stored) {
        this.visitor = visitor;
        this.files = files;
        this.stored = stored;
    }

    @GET
    @Path("images/{id}")
    public Response original(long id, Request request) {
        return send(files.original(visitor.caller(), id), () -> stored.original(id), request);
    }

    @GET
    @Path("images/{id}/preview")
    public Response preview(long id, Request request) {
        return send(files.preview(visitor.caller(), id), () -> stored.preview(id), request);
    }

    private static Response send(ImageFiles.Download image, Supplier<FileContent> file, Request request) {
        var tag = new EntityTag(image.sha256());
        Response.ResponseBuilder unchanged = request.evaluatePreconditions(tag);
        return (unchanged != null ? unchanged : Response.ok(file.get(), image.mimeType()))
                .tag(tag)
                .header("Cache-Control", "private, no-cache")
                .build();
    }
}

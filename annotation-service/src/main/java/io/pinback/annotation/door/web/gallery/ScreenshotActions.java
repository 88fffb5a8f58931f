package io.pinback.annotation.door.web.gallery;

import io.pinback.annotation.content.imaging.ImageFile;
import io.pinback.annotation.content.screenshot.Screenshots;
import io.pinback.annotation.content.screenshot.UploadTarget;
import io.pinback.annotation.content.upload.Uploaded;
import io.pinback.annotation.content.upload.Uploads;
import io.pinback.annotation.door.http.UploadedFiles;
import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.platform.input.Input;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/")
@Blocking
class ScreenshotActions {
    private final Visitor visitor;
    private final Uploads uploads;
    private final Screenshots screenshots;

    ScreenshotActions(Visitor visitor, Uploads uploads, Screenshots screenshots) {
        this.visitor = visitor;
        this.uploads = uploads;
        this.screenshots = screenshots;
    }

    @POST
    @Path("projects/{project}/screenshots")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public Response upload(
            long project,
            @FormParam("image") @Nullable FileUpload image,
            @FormParam("page") @Nullable String page,
            @FormParam("title") @Nullable String title,
            @FormParam("viewport") @Nullable String viewport) {
        ImageFile file = UploadedFiles.asImage(Input.required("image", image));
        String pageName = Input.name("page", page);
        Uploaded uploaded = uploads.prepare(
                        visitor.caller().naming(project),
                        UploadTarget.onPageNamed(Input.isAbsent(title) ? pageName : title, pageName),
                        viewport,
                        file,
                        null)
                .commit();
        return visitor.goTo("/screenshots/" + uploaded.screenshotId());
    }

    @POST
    @Path("screenshots/{id}/title")
    public Response rename(long id, @FormParam("title") @Nullable String title) {
        screenshots.rename(visitor.caller(), id, title);
        return visitor.goTo("/screenshots/" + id);
    }

    @POST
    @Path("screenshots/{id}/delete")
    public Response delete(long id) {
        long page = screenshots.get(visitor.caller(), id).screenshot().pageId();
        screenshots.delete(visitor.caller(), id);
        return visitor.goTo("/pages/" + page);
    }
}

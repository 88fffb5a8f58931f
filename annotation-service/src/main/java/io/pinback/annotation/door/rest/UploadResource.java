package io.pinback.annotation.door.rest;

import io.pinback.annotation.content.element.ElementMap;
import io.pinback.annotation.content.element.ElementMapReader;
import io.pinback.annotation.content.imaging.ImageFile;
import io.pinback.annotation.content.screenshot.UploadTarget;
import io.pinback.annotation.content.upload.PromisedUploads;
import io.pinback.annotation.content.upload.UploadLinks;
import io.pinback.annotation.content.upload.Uploaded;
import io.pinback.annotation.content.upload.Uploads;
import io.pinback.annotation.door.http.UploadedFiles;
import io.pinback.annotation.platform.input.Input;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Screenshots")
@Idempotent
class UploadResource {
    record AnnounceRequest(
            @Schema(required = true, examples = "Checkout") @Nullable
            String title,

            @Schema(examples = "/checkout") @Nullable String pageName,

            @Schema(required = true, examples = "[{\"viewport\": \"mobile\", \"mime_type\": \"image/png\"}]") @Nullable
            List<UploadLinks.@Nullable Wanted> viewports,

            @Nullable Long snapshotId) {}

    private final ApiRequest request;
    private final Uploads uploads;
    private final UploadLinks links;
    private final PromisedUploads promised;
    private final IdempotentCall call;

    UploadResource(
            ApiRequest request, Uploads uploads, UploadLinks links, PromisedUploads promised, IdempotentCall call) {
        this.request = request;
        this.uploads = uploads;
        this.links = links;
        this.promised = promised;
        this.call = call;
    }

    @POST
    @Path("screenshots")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @MultipartForm
    @CommitsItself
    @ResponseStatus(201)
    @Operation(
            summary = "Upload a screenshot: PNG, JPEG or WebP, whatever its name and type say",
            description = "`page` is a name or an id, and `page_name` always a name; the default is the title."
                    + " `elements` is the image's element map, as a file or as text.")
    public Uploaded uploadScreenshot(
            @FormParam("image") @Nullable FileUpload image,
            @FormParam("project_id") @Nullable String projectId,
            @FormParam("title") @Nullable String title,
            @FormParam("page") @Nullable String page,
            @FormParam("page_name") @Nullable String pageName,
            @FormParam("viewport") @Nullable String viewport,
            @FormParam("elements") @Nullable FileUpload elements)
            throws IOException {
        request.noteProjectInBody(projectId);
        ImageFile file = UploadedFiles.asImage(Input.required("image, as a file,", image));
        UploadTarget placement =
                pageName == null ? UploadTarget.onPage(title, page) : UploadTarget.onPageNamed(title, pageName);
        // Quarkus stores a text field of this name as a file too. An empty one means that there is no map.
        ElementMap map = elements == null || (elements.size() == 0 && Input.isAbsent(elements.fileName()))
                ? null
                : mapIn(elements.uploadedFile());
        return call.commit(uploads.prepare(request.caller(), placement, viewport, file, map));
    }

    @POST
    @Path("projects/{project}/screenshot_uploads")
    @ResponseStatus(201)
    @Operation(summary = "Create a screenshot, with a one-time upload link for each viewport")
    public UploadLinks.Announced announceScreenshot(long project, AnnounceRequest body) {
        UploadTarget placement = UploadTarget.onPageNamed(body.title(), body.pageName());
        return links.announce(request.callerIn(project), placement, body.viewports(), body.snapshotId());
    }

    @PUT
    @Path("projects/{project}/screenshot_images/{id}")
    @Operation(summary = "Send the raw bytes of an image that a manifest promised")
    public PromisedUploads.Delivered deliverImage(long project, long id, InputStream body) throws IOException {
        return promised.deliver(request.callerIn(project), id, body);
    }

    private static ElementMap mapIn(java.nio.file.Path file) throws IOException {
        try (InputStream json = Files.newInputStream(file)) {
            return ElementMapReader.read(json);
        }
    }
}

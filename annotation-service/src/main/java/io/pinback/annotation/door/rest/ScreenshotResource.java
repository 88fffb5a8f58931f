package io.pinback.annotation.door.rest;

import io.pinback.annotation.content.screenshot.ImageFiles;
import io.pinback.annotation.content.screenshot.Screenshots;
import io.pinback.annotation.content.storage.StoredImages;
import io.pinback.annotation.platform.db.Paging;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Screenshots")
class ScreenshotResource {
    record TitleRequest(
            @Schema(required = true, examples = "After the redesign") @Nullable
            String title) {}

    private final ApiRequest request;
    private final Screenshots screenshots;
    private final ImageFiles files;
    private final StoredImages stored;

    ScreenshotResource(ApiRequest request, Screenshots screenshots, ImageFiles files, StoredImages stored) {
        this.request = request;
        this.screenshots = screenshots;
        this.files = files;
        this.stored = stored;
    }

    @GET
    @Path("projects/{project}/screenshots")
    @Operation(summary = "List a project's screenshots, newest first")
    public Screenshots.ScreenshotList listScreenshots(
            long project,
            @QueryParam("page_id") @Nullable Long pageId,
            @QueryParam("snapshot_id") @Nullable Long snapshotId,
            @QueryParam("status") @Nullable String status,
            @QueryParam("limit") @Nullable Long limit,
            @QueryParam("offset") @Nullable Long offset) {
        return screenshots.list(
                request.caller(),
                project,
                new Screenshots.Filter(pageId, snapshotId, status),
                Paging.of(limit, offset));
    }

    @GET
    @Path("screenshots/{id}")
    @Operation(summary = "Read a screenshot")
    public Screenshots.OneScreenshot getScreenshot(long id) {
        return screenshots.get(request.caller(), id);
    }

    @PATCH
    @Path("screenshots/{id}")
    @Operation(summary = "Change a screenshot's title")
    public Screenshots.OneScreenshot renameScreenshot(long id, TitleRequest body) {
        return screenshots.rename(request.caller(), id, body.title());
    }

    @DELETE
    @Path("screenshots/{id}")
    @Operation(summary = "Delete a screenshot with its annotations (owners)")
    public void deleteScreenshot(long id) {
        screenshots.delete(request.caller(), id);
    }

    @GET
    @Path("projects/{project}/screenshot_images/{id}")
    @Operation(summary = "Download an image as it was uploaded")
    @APIResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(mediaType = "image/*", schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public Response downloadImage(long project, long id) {
        ImageFiles.Download image = files.original(request.callerIn(project), id);
        return Response.ok(stored.original(id), image.mimeType()).build();
    }
}

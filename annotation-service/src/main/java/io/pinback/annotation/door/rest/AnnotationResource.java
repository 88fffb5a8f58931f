package io.pinback.annotation.door.rest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.pinback.annotation.content.imaging.Format;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.review.thread.AnnotationQueries;
import io.pinback.annotation.review.thread.Annotations;
import io.pinback.annotation.review.thread.Crops;
import io.pinback.annotation.review.thread.ThreadView;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Annotations")
@Idempotent
class AnnotationResource {
    record EditRequest(
            @Schema(required = true, examples = "The pay button is far too faint") @Nullable
            String comment) {}

    record ThreadWithCrop(
            @JsonUnwrapped ThreadView thread,
            @Nullable String croppedImageBase64,
            @Nullable String mimeType) {}

    private final ApiRequest request;
    private final Annotations annotations;
    private final AnnotationQueries queries;
    private final Crops crops;

    AnnotationResource(ApiRequest request, Annotations annotations, AnnotationQueries queries, Crops crops) {
        this.request = request;
        this.annotations = annotations;
        this.queries = queries;
        this.crops = crops;
    }

    @GET
    @Path("projects/{project}/annotations")
    @Operation(summary = "List a project's annotations, oldest first")
    public AnnotationQueries.AnnotationList listProjectAnnotations(
            long project,
            @QueryParam("status") @Nullable String status,
            @QueryParam("viewport") @Nullable String viewport,
            @QueryParam("type") @Nullable String type,
            @QueryParam("page_id") @Nullable Long pageId,
            @QueryParam("limit") @Nullable Long limit,
            @QueryParam("offset") @Nullable Long offset) {
        var filter = new AnnotationQueries.Filter(null, pageId, status, viewport, type);
        return queries.list(request.callerIn(project), filter, Paging.of(limit, offset));
    }

    @GET
    @Path("screenshots/{id}/annotations")
    @Operation(summary = "List a screenshot's annotations, oldest first")
    public AnnotationQueries.AnnotationList listScreenshotAnnotations(
            long id,
            @QueryParam("status") @Nullable String status,
            @QueryParam("viewport") @Nullable String viewport,
            @QueryParam("limit") @Nullable Long limit,
            @QueryParam("offset") @Nullable Long offset) {
        return queries.list(
                request.caller(),
                new AnnotationQueries.Filter(id, null, status, viewport, null),
                Paging.of(limit, offset));
    }

    @POST
    @Path("screenshots/{id}/annotations")
    @ResponseStatus(201)
    @Operation(summary = "Pin an annotation to a point or a region")
    public Annotations.OneAnnotation createAnnotation(long id, Annotations.Pin body) {
        return annotations.pin(request.caller(), id, body);
    }

    @GET
    @Path("annotations/{id}")
    @Operation(summary = "Read an annotation, with its thread and a crop in which its spot is outlined")
    public ThreadWithCrop getAnnotation(long id) {
        ThreadView thread = queries.thread(request.caller(), id);
        return crops.crop(request.caller(), id)
                .map(crop -> new ThreadWithCrop(thread, crop, Format.PNG.mimeType()))
                .orElseGet(() -> new ThreadWithCrop(thread, null, null));
    }

    @PATCH
    @Path("annotations/{id}")
    @Operation(summary = "Edit your own annotation")
    public Annotations.OneAnnotation editAnnotation(long id, EditRequest body) {
        return annotations.edit(request.caller(), id, body.comment());
    }

    @DELETE
    @Path("annotations/{id}")
    @Operation(summary = "Delete an annotation (its author, or owners)")
    public void deleteAnnotation(long id) {
        annotations.delete(request.caller(), id);
    }
}

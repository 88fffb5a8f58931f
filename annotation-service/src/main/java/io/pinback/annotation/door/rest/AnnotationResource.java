package io.pinback.annotation.door.rest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.pinback.annotation.content.imaging.Format;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.review.thread.AnnotationQueries;
import io.pinback.annotation.review.thread.Annotations;
import io.pinback.annotation.review.thread.Crops;
import io.pinback.annotation.review.thread.EntryRange;
import io.pinback.annotation.review.thread.Locations;
import io.pinback.annotation.review.thread.ThreadPictures;
import io.pinback.annotation.review.thread.ThreadSearch;
import io.pinback.annotation.review.thread.ThreadView;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Annotations")
@Idempotent
class AnnotationResource {
    record ThreadWithCrop(
            @JsonUnwrapped ThreadView thread,
            Locations.@Nullable Location location,
            @Nullable String croppedImageBase64,
            @Nullable String mimeType,
            @Nullable String pictureError) {}

    private final ApiRequest request;
    private final Annotations annotations;
    private final AnnotationQueries queries;
    private final Crops crops;
    private final Locations locations;

    AnnotationResource(
            ApiRequest request, Annotations annotations, AnnotationQueries queries, Crops crops, Locations locations) {
        this.request = request;
        this.annotations = annotations;
        this.queries = queries;
        this.crops = crops;
        this.locations = locations;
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
            @Parameter(description = AnnotationQueries.NEEDS_REPLY, schema = @Schema(type = SchemaType.BOOLEAN))
                    @QueryParam("needs_reply")
                    @Nullable
                    String needsReply,
            @Parameter(description = AnnotationQueries.BRIEF, schema = @Schema(type = SchemaType.BOOLEAN))
                    @QueryParam("brief")
                    @Nullable
                    String brief,
            @Parameter(description = ThreadSearch.Q) @QueryParam("q") @Nullable String q,
            @Parameter(description = ThreadSearch.AUTHOR) @QueryParam("author") @Nullable String author,
            @Parameter(description = ThreadSearch.UNREAD, schema = @Schema(type = SchemaType.BOOLEAN))
                    @QueryParam("unread")
                    @Nullable
                    String unread,
            @Parameter(description = ThreadSearch.NEEDS_MY_REPLY, schema = @Schema(type = SchemaType.BOOLEAN))
                    @QueryParam("needs_my_reply")
                    @Nullable
                    String needsMyReply,
            @QueryParam("limit") @Nullable Long limit,
            @QueryParam("offset") @Nullable Long offset) {
        var filter = new AnnotationQueries.Filter(
                null,
                pageId,
                status,
                viewport,
                type,
                Input.optionalFlag("needs_reply", needsReply),
                search(q, author, unread, needsMyReply));
        return queries.list(request.callerIn(project), filter, Paging.of(limit, offset), Input.flag("brief", brief));
    }

    @GET
    @Path("screenshots/{id}/annotations")
    @Operation(summary = "List a screenshot's annotations, oldest first")
    public AnnotationQueries.AnnotationList listScreenshotAnnotations(
            long id,
            @QueryParam("status") @Nullable String status,
            @QueryParam("viewport") @Nullable String viewport,
            @Parameter(description = AnnotationQueries.NEEDS_REPLY, schema = @Schema(type = SchemaType.BOOLEAN))
                    @QueryParam("needs_reply")
                    @Nullable
                    String needsReply,
            @Parameter(description = AnnotationQueries.BRIEF, schema = @Schema(type = SchemaType.BOOLEAN))
                    @QueryParam("brief")
                    @Nullable
                    String brief,
            @Parameter(description = ThreadSearch.Q) @QueryParam("q") @Nullable String q,
            @Parameter(description = ThreadSearch.AUTHOR) @QueryParam("author") @Nullable String author,
            @Parameter(description = ThreadSearch.UNREAD, schema = @Schema(type = SchemaType.BOOLEAN))
                    @QueryParam("unread")
                    @Nullable
                    String unread,
            @Parameter(description = ThreadSearch.NEEDS_MY_REPLY, schema = @Schema(type = SchemaType.BOOLEAN))
                    @QueryParam("needs_my_reply")
                    @Nullable
                    String needsMyReply,
            @QueryParam("limit") @Nullable Long limit,
            @QueryParam("offset") @Nullable Long offset) {
        var filter = new AnnotationQueries.Filter(
                id,
                null,
                status,
                viewport,
                null,
                Input.optionalFlag("needs_reply", needsReply),
                search(q, author, unread, needsMyReply));
        return queries.list(request.caller(), filter, Paging.of(limit, offset), Input.flag("brief", brief));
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
    public ThreadWithCrop getAnnotation(
            long id,
            @QueryParam("last") @Parameter(description = EntryRange.LAST) @Nullable Long last,
            @QueryParam("before") @Parameter(description = EntryRange.BEFORE) @Nullable Long before) {
        ThreadView thread = queries.thread(request.caller(), id, EntryRange.of(last, before));
        Locations.Location location = locations.of(request.caller(), id).orElse(null);
        ThreadPictures crop = ThreadPictures.of(
                thread, () -> crops.crop(request.caller(), id).stream().toList());
        return crop.pngs().isEmpty()
                ? new ThreadWithCrop(thread, location, null, null, crop.error())
                : new ThreadWithCrop(thread, location, crop.pngs().get(0), Format.PNG.mimeType(), null);
    }

    @PATCH
    @Path("annotations/{id}")
    @Operation(summary = "Edit your own annotation, or move its pin")
    public Annotations.OneAnnotation editAnnotation(long id, Annotations.Change body) {
        return annotations.change(request.caller(), id, body);
    }

    @DELETE
    @Path("annotations/{id}")
    @Operation(summary = "Delete an annotation (its author, or owners)")
    public void deleteAnnotation(long id) {
        annotations.delete(request.caller(), id);
    }

    private static ThreadSearch search(
            @Nullable String q, @Nullable String author, @Nullable String unread, @Nullable String needsMyReply) {
        return new ThreadSearch(q, author, Input.flag("unread", unread), Input.flag("needs_my_reply", needsMyReply));
    }
}

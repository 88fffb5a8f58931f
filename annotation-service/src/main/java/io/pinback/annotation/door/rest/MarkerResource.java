package io.pinback.annotation.door.rest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.annotation.platform.input.JsonInput;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.review.marker.Changelog;
import io.pinback.annotation.review.marker.MarkerSync;
import io.pinback.annotation.review.marker.SyncOptions;
import io.pinback.annotation.review.marker.SyncReport;
import io.pinback.annotation.review.marker.source.ListedFiles;
import io.pinback.annotation.review.marker.source.Upload;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Markers")
@Idempotent
class MarkerResource {
    private static final String FILES = "files";

    private final ApiRequest request;
    private final RoutingContext http;
    private final MarkerSync markers;
    private final Changelog changelog;
    private final IdempotentCall call;

    MarkerResource(
            ApiRequest request, RoutingContext http, MarkerSync markers, Changelog changelog, IdempotentCall call) {
        this.request = request;
        this.http = http;
        this.markers = markers;
        this.changelog = changelog;
        this.call = call;
    }

    @POST
    @CommitsItself
    @Path("projects/{project}/markers/sync")
    @Operation(
            summary = "Turn the markers in source files into annotations, and resolve those that were dealt with",
            description = "The body is a tar, tar.gz or zip, or JSON, which may hold the options too.")
    @Parameter(
            in = ParameterIn.QUERY,
            name = "source",
            description = SyncOptions.SOURCE,
            example = "shop@main",
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            in = ParameterIn.QUERY,
            name = "author",
            description = SyncOptions.AUTHOR,
            schema = @Schema(type = SchemaType.STRING))
    @Parameter(
            in = ParameterIn.QUERY,
            name = "complete",
            description = SyncOptions.COMPLETE,
            schema = @Schema(type = SchemaType.BOOLEAN))
    @Parameter(
            in = ParameterIn.QUERY,
            name = "removed",
            description = SyncOptions.REMOVED,
            schema =
                    @Schema(
                            type = SchemaType.STRING,
                            enumeration = {"applied", "cleared"}))
    @Parameter(
            in = ParameterIn.QUERY,
            name = "dry_run",
            description = SyncOptions.DRY_RUN,
            schema = @Schema(type = SchemaType.BOOLEAN))
    @RequestBody(
            content = {
                @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = ListedFiles.class)),
                @Content(
                        mediaType = MediaType.APPLICATION_OCTET_STREAM,
                        schema = @Schema(type = SchemaType.STRING, format = "binary"))
            })
    public SyncReport syncMarkers(long project, byte[] body) {
        Optional<Upload> archive = Upload.ofArchive(body);
        ObjectNode fields = archive.isPresent() ? Json.MAPPER.createObjectNode() : json(body);
        request.noteProjectIn(fields);
        SyncOptions options = options(fields);
        Upload upload = archive.orElseGet(() -> JsonInput.bind(fields.retain(FILES), ListedFiles.class));
        return call.commit(markers.prepare(request.callerIn(project), upload, options));
    }

    @GET
    @Path("projects/{project}/changelog")
    @Produces("text/markdown;charset=UTF-8")
    @Operation(summary = "Read what was resolved as Markdown, newest first")
    public String getChangelog(
            long project,
            @Parameter(description = "A date in UTC, or a time with its offset.", example = "2026-12-01")
                    @QueryParam("since")
                    @Nullable
                    String since) {
        return changelog.markdown(request.callerIn(project), since);
    }

    /** The query wins over the body. A bare {@code ?dry_run} means yes: to take it for no would change things. */
    private SyncOptions options(ObjectNode fields) {
        for (Map.Entry<String, String> option : http.queryParams()) {
            boolean isBareFlag =
                    option.getKey().equals("dry_run") && option.getValue().isEmpty();
            fields.put(option.getKey(), isBareFlag ? "true" : option.getValue());
        }
        return JsonInput.bind(fields, SyncOptions.class, FILES, ApiRequest.PROJECT_ID);
    }

    private static ObjectNode json(byte[] body) {
        return (ObjectNode)
                JsonInput.object(body, "The body, which is no tar, tar.gz or zip (with curl, use --data-binary),");
    }
}

package io.pinback.annotation.door.rest;

import io.pinback.annotation.content.snapshot.Manifest;
import io.pinback.annotation.content.snapshot.SnapshotView;
import io.pinback.annotation.content.snapshot.Snapshots;
import io.pinback.annotation.platform.db.Paging;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Snapshots")
@Idempotent
class SnapshotResource {
    private final ApiRequest request;
    private final Snapshots snapshots;

    SnapshotResource(ApiRequest request, Snapshots snapshots) {
        this.request = request;
        this.snapshots = snapshots;
    }

    @GET
    @Path("projects/{project}/snapshots")
    @Operation(summary = "List a project's snapshots, newest first")
    public Snapshots.SnapshotList listSnapshots(
            long project, @QueryParam("limit") @Nullable Long limit, @QueryParam("offset") @Nullable Long offset) {
        return snapshots.list(request.caller(), project, Paging.of(limit, offset));
    }

    @POST
    @Path("projects/{project}/snapshots")
    @Operation(summary = "Create a snapshot from a manifest (201), or resume the one with the same digest (200)")
    public RestResponse<SnapshotView> prepareSnapshot(long project, Manifest body) {
        SnapshotView snapshot = snapshots.prepare(request.caller(), project, body);
        boolean created = snapshot.operation() == SnapshotView.Outcome.CREATED;
        return RestResponse.status(created ? RestResponse.Status.CREATED : RestResponse.Status.OK, snapshot);
    }

    @GET
    @Path("projects/{project}/snapshots/{id}")
    @Operation(summary = "Read a snapshot, with the state of each image")
    public SnapshotView getSnapshot(long project, long id) {
        return snapshots.get(request.callerIn(project), id);
    }

    @DELETE
    @Path("projects/{project}/snapshots/{id}")
    @Operation(summary = "Delete a snapshot, but not its screenshots (owners)")
    public void deleteSnapshot(long project, long id) {
        snapshots.delete(request.callerIn(project), id);
    }
}

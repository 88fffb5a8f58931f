package io.pinback.annotation.door.rest;

import io.pinback.annotation.notify.inbox.Notifications;
import io.pinback.annotation.notify.subscription.Subscriptions;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.platform.input.Input;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Notifications")
@Idempotent
class NotificationResource {
    record StateRequest(
            @Schema(
                    required = true,
                    enumeration = {"following", "muted", "default"},
                    examples = "muted")
            @Nullable
            String state) {}

    record LevelRequest(
            @Schema(
                    required = true,
                    enumeration = {"watching", "participating"},
                    examples = "watching")
            @Nullable
            String level) {}

    private final ApiRequest request;
    private final Subscriptions subscriptions;
    private final Notifications notifications;

    NotificationResource(ApiRequest request, Subscriptions subscriptions, Notifications notifications) {
        this.request = request;
        this.subscriptions = subscriptions;
        this.notifications = notifications;
    }

    @GET
    @Path("me/notifications")
    @Operation(summary = "List your notifications, newest first")
    public Notifications.NotificationList listNotifications(
            @Parameter(schema = @Schema(type = SchemaType.BOOLEAN)) @QueryParam("unread") @Nullable String unread,
            @QueryParam("limit") @Nullable Long limit,
            @QueryParam("offset") @Nullable Long offset) {
        return notifications.list(request.caller(), Input.flag("unread", unread), Paging.of(limit, offset));
    }

    @POST
    @Path("me/notifications/read")
    @Operation(summary = "Mark all your notifications as read")
    public Notifications.MarkedRead markAllRead() {
        return notifications.markAllRead(request.caller());
    }

    @POST
    @Path("annotations/{id}/seen")
    @Operation(summary = "Mark a thread as read up to now, which also leaves that out of your digest")
    public Notifications.MarkedRead markSeen(long id) {
        return notifications.markSeen(request.caller(), id, null);
    }

    @GET
    @Path("annotations/{id}/subscription")
    @Operation(summary = "Read whether you follow a thread, have muted it, or neither")
    public Subscriptions.OneThreadSubscription getThreadSubscription(long id) {
        return subscriptions.ofThread(request.caller(), id);
    }

    @PUT
    @Path("annotations/{id}/subscription")
    @Operation(summary = "Follow or mute a thread")
    public Subscriptions.OneThreadSubscription setThreadSubscription(long id, StateRequest body) {
        return subscriptions.chooseForThread(request.caller(), id, body.state());
    }

    @GET
    @Path("projects/{project}/subscription")
    @Operation(summary = "Read whether you watch a project")
    public Subscriptions.OneProjectSubscription getProjectSubscription(long project) {
        return subscriptions.ofProject(request.caller(), project);
    }

    @PUT
    @Path("projects/{project}/subscription")
    @Operation(summary = "Watch a whole project, or only the threads that you take part in")
    public Subscriptions.OneProjectSubscription setProjectSubscription(long project, LevelRequest body) {
        return subscriptions.chooseForProject(request.caller(), project, body.level());
    }
}

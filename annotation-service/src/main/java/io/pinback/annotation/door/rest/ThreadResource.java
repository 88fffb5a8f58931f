package io.pinback.annotation.door.rest;

import io.pinback.annotation.review.thread.Threads;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Threads")
@Idempotent
class ThreadResource {
    private static final String REPLY = "Fixed: darker pay button\nChanged: buttons.css:42 — contrast raised to 7:1";

    record ReplyRequest(
            @Schema(required = true, examples = REPLY) @Nullable
            String body) {}

    record ResolveRequest(
            @Schema(examples = "Fixed") @Nullable String comment) {}

    record AnswerRequest(
            @Schema(required = true, examples = REPLY) @Nullable
            String reply,

            @Schema(
                    required = true,
                    enumeration = {"fixed", "wont_fix"},
                    examples = "fixed")
            @Nullable
            String outcome) {}

    record ReopenRequest(
            @Schema(required = true, examples = "Still faint on mobile") @Nullable
            String reason) {}

    private final ApiRequest request;
    private final Threads threads;

    ThreadResource(ApiRequest request, Threads threads) {
        this.request = request;
        this.threads = threads;
    }

    @POST
    @Path("annotations/{id}/comments")
    @ResponseStatus(201)
    @Operation(summary = "Reply")
    public Threads.Replied reply(long id, ReplyRequest body) {
        return threads.reply(request.caller(), id, body.body());
    }

    @PATCH
    @Path("annotations/{id}/comments/{comment}")
    @Operation(summary = "Edit your own reply")
    public Threads.Replied editReply(long id, long comment, ReplyRequest body) {
        return threads.editReply(request.caller(), id, comment, body.body());
    }

    @DELETE
    @Path("annotations/{id}/comments/{comment}")
    @Operation(summary = "Delete your own reply")
    public void deleteReply(long id, long comment) {
        threads.deleteReply(request.caller(), id, comment);
    }

    @POST
    @Path("annotations/{id}/resolve")
    @Operation(summary = "Resolve, with an optional note; a repeat changes nothing")
    public Threads.Resolved resolve(long id, ResolveRequest body) {
        return threads.resolve(request.caller(), id, body.comment());
    }

    @POST
    @Path("annotations/{id}/answer")
    @Operation(summary = "Reply and resolve in one transaction; a repeat changes nothing")
    public Threads.Resolved answer(long id, AnswerRequest body) {
        return threads.answer(request.caller(), id, body.reply(), body.outcome());
    }

    @POST
    @Path("annotations/{id}/reopen")
    @Operation(summary = "Reopen a resolved annotation")
    public Threads.Reopened reopen(long id, ReopenRequest body) {
        return threads.reopen(request.caller(), id, body.reason());
    }
}

package io.pinback.annotation.door.mcp;

import io.pinback.annotation.door.http.Bearer;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.review.feed.ChangeFeed;
import io.pinback.annotation.review.thread.Claims;
import io.quarkiverse.mcp.server.Tool;
import io.quarkiverse.mcp.server.ToolArg;
import io.quarkiverse.mcp.server.ToolGuardrails;
import io.quarkiverse.mcp.server.ToolResponse;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class FeedTools {
    /** Clients give up on a call after about a minute. */
    private static final long USUAL_WAIT = 45;

    /** This many changes always fit in an answer. The cursor leads to the rest. */
    private static final int MOST_CHANGES = 100;

    private final ToolCall call;
    private final SecurityIdentity identity;
    private final ChangeFeed feed;
    private final Claims claims;

    FeedTools(ToolCall call, SecurityIdentity identity, ChangeFeed feed, Claims claims) {
        this.call = call;
        this.identity = identity;
        this.feed = feed;
        this.claims = claims;
    }

    @Tool(
            name = "wait_for_feedback",
            description =
                    "Wait until a thread of the project changes. First call it without after, which gives the present cursor, then deal with list_annotations. From then on pass each answer's cursor as after, and read what changed with get_annotation. No changes means that the time ran out: call again.",
            annotations =
                    @Tool.Annotations(
                            readOnlyHint = true,
                            destructiveHint = false,
                            idempotentHint = true,
                            openWorldHint = false))
    @ToolGuardrails(output = ArgumentFaults.class)
    @Blocking
    Uni<ToolResponse> await(
            @ToolArg(description = ChangeFeed.AFTER, required = false) @Nullable String after,
            @ToolArg(name = "wait", description = "Seconds: 45 by default, at most 50.", required = false) @Nullable
                    Long seconds,
            @ToolArg(name = "skip_own", description = ChangeFeed.SKIP_OWN, required = false) @Nullable Boolean skipOwn,
            @ToolArg(name = "project_id", required = false) @Nullable Long projectId) {
        var request = new ChangeFeed.Request(
                after, seconds == null ? USUAL_WAIT : seconds, Bearer.of(identity)::recheck, MOST_CHANGES);
        return call.answerLater(projectId, caller -> feed.ofProject(caller, Boolean.TRUE.equals(skipOwn), request));
    }

    @Tool(
            name = "claim_annotation",
            description =
                    "Hold a thread for 15 minutes before you work on it, so that no other agent does. Call again to renew. A conflict means that it is taken or done: go on to another. Resolving ends the claim.",
            annotations =
                    @Tool.Annotations(
                            readOnlyHint = false,
                            destructiveHint = false,
                            idempotentHint = true,
                            openWorldHint = false))
    @ToolGuardrails(output = ArgumentFaults.class)
    @Needs(Permission.RESOLVE)
    ToolResponse claim(
            @ToolArg(name = "annotation_id", description = ToolCall.ANNOTATION) Long annotationId,
            @ToolArg(name = "project_id", required = false) @Nullable Long projectId) {
        return call.answer(projectId, caller -> claims.claim(caller, annotationId));
    }

    @Tool(
            name = "release_annotation",
            description =
                    "Give back a thread that you claimed and will not resolve, so that another agent can take it.",
            annotations =
                    @Tool.Annotations(
                            readOnlyHint = false,
                            destructiveHint = false,
                            idempotentHint = true,
                            openWorldHint = false))
    @ToolGuardrails(output = ArgumentFaults.class)
    @Needs(Permission.RESOLVE)
    ToolResponse release(
            @ToolArg(name = "annotation_id", description = ToolCall.ANNOTATION) Long annotationId,
            @ToolArg(name = "project_id", required = false) @Nullable Long projectId) {
        return call.confirm(projectId, caller -> claims.release(caller, annotationId));
    }
}

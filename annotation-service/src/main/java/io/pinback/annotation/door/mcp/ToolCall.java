package io.pinback.annotation.door.mcp;

import io.pinback.annotation.content.imaging.Format;
import io.pinback.annotation.door.http.Bearer;
import io.pinback.annotation.door.http.BearerAuthentication;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.error.ErrorBody;
import io.pinback.annotation.platform.error.Failures;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.json.Json;
import io.quarkiverse.mcp.server.Content;
import io.quarkiverse.mcp.server.ImageContent;
import io.quarkiverse.mcp.server.TextContent;
import io.quarkiverse.mcp.server.ToolResponse;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a tool's operation as the caller, and puts its answer or its refusal in MCP's terms. */
@ApplicationScoped
public class ToolCall {
    static final String LIMIT = "Up to 100. By default, as many as fit.";
    static final String OFFSET = "How many to skip.";
    static final String ANNOTATION = "From list_annotations.";

    /** A result stays under 20,000 characters, since clients cut long ones. */
    private static final int MOST_CHARACTERS = 19_999;

    private static final String CHALLENGE = "WWW-Authenticate";

    /** An answer with PNGs, in base64, beside it. */
    record Illustrated(Object answer, List<String> pngs) {}

    public record Success(boolean success) {}

    private final SecurityIdentity identity;
    private final ToolArguments arguments;
    private final UnsentPictures unsent;
    private final RoutingContext http;
    private final Links links;

    ToolCall(
            SecurityIdentity identity,
            ToolArguments arguments,
            UnsentPictures unsent,
            RoutingContext http,
            Links links) {
        this.identity = identity;
        this.arguments = arguments;
        this.unsent = unsent;
        this.http = http;
        this.links = links;
    }

    ToolResponse answer(@Nullable Long projectId, Function<Caller, Object> operation) {
        return illustrate(projectId, caller -> new Illustrated(operation.apply(caller), List.of()));
    }

    /** For an operation that has nothing to tell but that it worked. */
    ToolResponse confirm(@Nullable Long projectId, Consumer<Caller> operation) {
        return answer(projectId, caller -> {
            operation.accept(caller);
            return new Success(true);
        });
    }

    ToolResponse illustrate(@Nullable Long projectId, Function<Caller, Illustrated> operation) {
        try {
            arguments.refuseUnknown();
            Illustrated result = operation.apply(Bearer.of(identity).caller().naming(projectId));
            unsent.add(result.pngs());
            return response(false, fitted(result.answer()), result.pngs());
        } catch (RuntimeException failure) {
            Refusal refusal = Failures.explain(failure);
            askForMoreScope(refusal);
            return refuse(refusal);
        }
    }

    /** For an operation that waits without a thread. */
    Uni<ToolResponse> answerLater(@Nullable Long projectId, Function<Caller, Uni<?>> operation) {
        try {
            arguments.refuseUnknown();
            return operation
                    .apply(Bearer.of(identity).caller().naming(projectId))
                    .map(answer -> response(false, fitted(answer), List.of()))
                    .onFailure()
                    .recoverWithItem(failure -> refuse(Failures.explain(failure)));
        } catch (RuntimeException failure) {
            return Uni.createFrom().item(refuse(Failures.explain(failure)));
        }
    }

    static ToolResponse refuse(Refusal refusal) {
        return response(true, fitted(ErrorBody.of(refusal)), List.of());
    }

    /** A client asks its person for more access only on HTTP's 403. */
    private void askForMoreScope(Refusal refusal) {
        String challenge = refusal.headers().get(CHALLENGE);
        if (challenge != null) {
            http.response()
                    .setStatusCode(refusal.code().status())
                    .putHeader(CHALLENGE, challenge + ", " + BearerAuthentication.resourceMetadata(links));
        }
    }

    private static Object fitted(Object answer) {
        return SizedAnswer.of(answer).within(MOST_CHARACTERS);
    }

    /** Some clients show a model only the structured content if there is any, and would drop the pictures. */
    private static ToolResponse response(boolean isError, Object answer, List<String> pngs) {
        String json = Json.write(answer);
        List<Content> content = new ArrayList<>(List.of(new TextContent(json)));
        pngs.forEach(png -> content.add(new ImageContent(png, Format.PNG.mimeType())));
        return new ToolResponse(isError, content, pngs.isEmpty() ? new JsonObject(json) : null, Map.of());
    }
}

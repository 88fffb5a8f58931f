package io.pinback.annotation.door.mcp;

import io.pinback.annotation.content.imaging.Format;
import io.pinback.annotation.door.http.Bearer;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.error.ErrorBody;
import io.pinback.annotation.platform.error.Failures;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.UnknownArguments;
import io.pinback.annotation.platform.json.Json;
import io.quarkiverse.mcp.server.Content;
import io.quarkiverse.mcp.server.ImageContent;
import io.quarkiverse.mcp.server.TextContent;
import io.quarkiverse.mcp.server.ToolResponse;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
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
    static final String PROJECT =
            "The project's id, from list_projects. Leave it out with an agent key, or where another id implies it.";
    static final String LIMIT = "How many to return: 50 by default, at most 100.";
    static final String OFFSET = "How many to skip. More remain while offset + limit is below pagination.total.";
    static final String ANNOTATION = "The annotation's id, from list_annotations.";

    /** An answer with PNGs, in base64, beside it. */
    record Illustrated(Object answer, List<String> pngs) {}

    public record Success(boolean success) {}

    private final SecurityIdentity identity;
    private final ToolArguments arguments;
    private final UnsentPictures unsent;

    ToolCall(SecurityIdentity identity, ToolArguments arguments, UnsentPictures unsent) {
        this.identity = identity;
        this.arguments = arguments;
        this.unsent = unsent;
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
            UnknownArguments unknown = arguments.checked();
            Illustrated result = operation.apply(Bearer.of(identity).caller().naming(projectId));
            unsent.add(result.pngs());
            return response(false, new Illustrated(unknown.addedTo(result.answer()), result.pngs()));
        } catch (RuntimeException failure) {
            return refuse(Failures.explain(failure));
        }
    }

    /** For an operation that waits without a thread. */
    Uni<ToolResponse> answerLater(@Nullable Long projectId, Function<Caller, Uni<?>> operation) {
        try {
            UnknownArguments unknown = arguments.checked();
            return operation
                    .apply(Bearer.of(identity).caller().naming(projectId))
                    .map(answer -> response(false, new Illustrated(unknown.addedTo(answer), List.of())))
                    .onFailure()
                    .recoverWithItem(failure -> refuse(Failures.explain(failure)));
        } catch (RuntimeException failure) {
            return Uni.createFrom().item(refuse(Failures.explain(failure)));
        }
    }

    static ToolResponse refuse(Refusal refusal) {
        return response(true, new Illustrated(ErrorBody.of(refusal), List.of()));
    }

    private static ToolResponse response(boolean isError, Illustrated result) {
        String json = Json.write(result.answer());
        List<Content> content = new ArrayList<>(List.of(new TextContent(json)));
        result.pngs().forEach(png -> content.add(new ImageContent(png, Format.PNG.mimeType())));
        return new ToolResponse(isError, content, new JsonObject(json), Map.of());
    }
}

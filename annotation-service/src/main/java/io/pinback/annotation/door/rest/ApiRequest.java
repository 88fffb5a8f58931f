package io.pinback.annotation.door.rest;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.annotation.door.http.Bearer;
import io.pinback.annotation.identity.caller.Caller;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import org.jspecify.annotations.Nullable;

/** The caller of the current request, with the {@code project_id} that came in its query or its body. */
@RequestScoped
class ApiRequest {
    static final String PROJECT_ID = "project_id";

    private final SecurityIdentity identity;
    private final RoutingContext http;
    private @Nullable String projectInBody;

    ApiRequest(SecurityIdentity identity, RoutingContext http) {
        this.identity = identity;
        this.http = http;
    }

    Caller caller() {
        return Bearer.of(identity)
                .caller()
                .naming(WholeNumbers.parse(PROJECT_ID, http.request().getParam(PROJECT_ID)))
                .naming(WholeNumbers.parse(PROJECT_ID, projectInBody));
    }

    /** The caller, confined to the project in the path. */
    Caller callerIn(long projectId) {
        return caller().naming(projectId);
    }

    /** An object or a list is noted as its JSON, and so is refused like any other value that is not a number. */
    void noteProjectIn(JsonNode body) {
        JsonNode project = body.path(PROJECT_ID);
        noteProjectInBody(project.isContainerNode() ? project.toString() : project.asText(null));
    }

    void noteProjectInBody(@Nullable String projectId) {
        projectInBody = projectId;
    }

    /** What the request says besides its arguments. */
    String target() {
        return http.request().uri() + " in project " + projectInBody;
    }
}

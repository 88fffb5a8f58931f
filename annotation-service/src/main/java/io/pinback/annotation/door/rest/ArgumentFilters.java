package io.pinback.annotation.door.rest;

import io.pinback.annotation.door.http.DoorPaths;
import io.pinback.annotation.platform.input.UnknownArguments;
import io.pinback.annotation.platform.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.MediaType;
import java.lang.reflect.Method;
import java.util.List;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/** Runs {@link RequestArguments} around every call of the API. A body is checked by whatever reads it. */
class ArgumentFilters {
    private final RequestArguments arguments;

    ArgumentFilters(RequestArguments arguments) {
        this.arguments = arguments;
    }

    /** A call that takes raw bytes reads its query itself. */
    @ServerRequestFilter
    void checkQuery(RoutingContext http, ResourceInfo target) {
        Method method = target.getResourceMethod();
        if (DoorPaths.takesTokens(http) && !List.of(method.getParameterTypes()).contains(byte[].class)) {
            arguments.checkQuery(method);
        }
    }

    @ServerRequestFilter
    @WithFormRead
    @MultipartForm
    void checkForm(ResteasyReactiveContainerRequestContext request, RoutingContext http, ResourceInfo target) {
        FormData form = ((ResteasyReactiveRequestContext) request.getServerRequestContext()).getFormData();
        if (form != null && DoorPaths.takesTokens(http)) {
            arguments.checkForm(form, target.getResourceMethod());
        }
    }

    /** The header is for the answers that have no JSON. */
    @ServerResponseFilter
    void addWarnings(ContainerResponseContext response, RoutingContext http) {
        if (!DoorPaths.takesTokens(http) || response.getStatus() >= 300) {
            return;
        }
        UnknownArguments unknown = arguments.unknown();
        unknown.warnings()
                .forEach(
                        warning -> response.getHeaders().add("Pinback-Warning", warning.replaceAll("\\P{Print}", "?")));
        if (response.getEntity() instanceof Record answer && !unknown.warnings().isEmpty()) {
            response.setEntity(
                    Json.write(unknown.addedTo(answer)), null, MediaType.APPLICATION_JSON_TYPE.withCharset("UTF-8"));
        }
    }
}

package io.pinback.annotation.door.rest;

import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED;
import static jakarta.ws.rs.core.MediaType.APPLICATION_FORM_URLENCODED_TYPE;
import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON_TYPE;

import io.pinback.annotation.door.http.DoorPaths;
import io.pinback.annotation.platform.input.UnknownArguments;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Providers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.core.multipart.MultipartSupport;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/**
 * Refuses the arguments that an API call does not declare, which Jakarta REST would ignore. Jackson does the same for a
 * body that becomes a record. Secret links are not checked, since mail programs and caches append to them.
 */
class ArgumentFilters {
    /** Ample for a body that may hold only {@code project_id}. */
    private static final int LONGEST_UNDECLARED_BODY = 4_096;

    record NoFields() {}

    private final ApiRequest request;
    private final Providers providers;

    ArgumentFilters(ApiRequest request, Providers providers) {
        this.request = request;
        this.providers = providers;
    }

    /** A call that reads its query by itself declares the names for OpenAPI alone. */
    @ServerRequestFilter
    void checkQuery(RoutingContext http, ResourceInfo target) {
        if (!DoorPaths.takesTokens(http) || http.queryParams().isEmpty()) {
            return;
        }
        Method call = target.getResourceMethod();
        Stream<String> declared = Stream.concat(
                onParameters(call, QueryParam.class).map(QueryParam::value),
                Stream.of(call.getAnnotationsByType(Parameter.class))
                        .filter(parameter -> parameter.in() == ParameterIn.QUERY)
                        .map(Parameter::name));
        // Vert.x's own set of the names would merge those that differ only in letter case.
        List<String> given =
                http.queryParams().entries().stream().map(Map.Entry::getKey).toList();
        UnknownArguments.refuseAny("the query", given, withProjectId(declared));
    }

    @ServerRequestFilter
    @WithFormRead
    @MultipartForm
    void checkForm(ResteasyReactiveContainerRequestContext context, RoutingContext http, ResourceInfo target) {
        var exchange = (ResteasyReactiveRequestContext) context.getServerRequestContext();
        FormData form = exchange.getFormData();
        if (form != null && DoorPaths.takesTokens(http)) {
            Stream<String> declared =
                    onParameters(target.getResourceMethod(), FormParam.class).map(FormParam::value);
            UnknownArguments.refuseAny("the form", form, withProjectId(declared));
            request.noteProjectInBody(MultipartSupport.getString(ApiRequest.PROJECT_ID, exchange));
        }
    }

    /** For a call that takes no body, as in a DELETE with {@code {"dry_run": true}}. It runs once bodies are spooled. */
    @ServerRequestFilter(priority = Priorities.USER + 2)
    void checkUndeclaredBody(ContainerRequestContext context, RoutingContext http, ResourceInfo target)
            throws IOException {
        MultiMap headers = http.request().headers();
        boolean hasBody = headers.contains("Content-Length") || headers.contains("Transfer-Encoding");
        if (hasBody && DoorPaths.takesTokens(http) && !takesBody(target.getResourceMethod())) {
            boolean isForm = String.valueOf(headers.get("Content-Type")).startsWith(APPLICATION_FORM_URLENCODED);
            MediaType type = isForm ? APPLICATION_FORM_URLENCODED_TYPE : APPLICATION_JSON_TYPE;
            var body = new ByteArrayInputStream(context.getEntityStream().readNBytes(LONGEST_UNDECLARED_BODY));
            Annotation[] none = {};
            providers
                    .getMessageBodyReader(NoFields.class, NoFields.class, none, type)
                    .readFrom(NoFields.class, NoFields.class, none, type, context.getHeaders(), body);
        }
    }

    private static boolean takesBody(Method call) {
        return call.isAnnotationPresent(MultipartForm.class)
                || Stream.of(call.getParameterTypes())
                        .anyMatch(type -> type.isRecord() || type == byte[].class || type == InputStream.class);
    }

    private static List<String> withProjectId(Stream<String> declared) {
        return Stream.concat(declared, Stream.of(ApiRequest.PROJECT_ID)).toList();
    }

    private static <T extends Annotation> Stream<T> onParameters(Method call, Class<T> kind) {
        return Stream.of(call.getParameters())
                .map(parameter -> parameter.getAnnotation(kind))
                .filter(Objects::nonNull);
    }
}

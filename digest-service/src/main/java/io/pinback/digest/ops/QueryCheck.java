package io.pinback.digest.ops;

import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses a query parameter that a call does not take. A misspelt filter would otherwise flush or retry everything. */
class QueryCheck {

    /** After the token's check. */
    @ServerRequestFilter(priority = Priorities.USER + 1)
    void check(UriInfo request, ResourceInfo target) {
        List<String> known = Stream.of(target.getResourceMethod().getParameters())
                .filter(parameter -> parameter.isAnnotationPresent(RestQuery.class))
                .map(Parameter::getName)
                .toList();
        for (String name : request.getQueryParameters().keySet()) {
            if (!known.contains(name)) {
                throw OpsError.invalid("Unknown argument \"%.100s\" in the query. The call takes %s. Nothing was done."
                        .formatted(name, known.isEmpty() ? "none" : String.join(", ", known)));
            }
        }
    }
}

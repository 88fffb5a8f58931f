package io.pinback.annotation.door.rest;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jboss.jandex.IndexView;
import org.jboss.resteasy.reactive.ResponseStatus;

/** Adds to the generated OpenAPI document what holds for every call. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiDescription implements OASFilter {
    /** The operations, by method name, that answer 201. The generator does not read the annotation that says so. */
    private final Set<String> creating;

    public ApiDescription(IndexView index) {
        creating = index.getAnnotations(ResponseStatus.class).stream()
                .filter(status -> status.value().asInt() == 201)
                .map(status -> status.target().asMethod().name())
                .collect(Collectors.toSet());
    }

    @Override
    public Operation filterOperation(Operation operation) {
        APIResponses responses = operation.getResponses();
        if (creating.contains(operation.getOperationId()) && responses.hasAPIResponse("200")) {
            responses.addAPIResponse("201", responses.getAPIResponse("200").description("Created"));
            responses.removeAPIResponse("200");
        }
        return operation.responses(responses.addAPIResponse(
                "default", OASFactory.createAPIResponse().ref("Refusal")));
    }

    @Override
    public PathItem filterPathItem(PathItem path) {
        Operation post = path.getPOST();
        if (post != null) {
            post.addParameter(OASFactory.createParameter()
                    .name(IdempotencyInterceptor.HEADER)
                    .in(Parameter.In.HEADER)
                    .description("For 24 hours, a repeat with this token and key gets the first answer.")
                    .schema(OASFactory.createSchema().addType(Schema.SchemaType.STRING)));
        }
        return path;
    }

    /** The API writes its enums in lower case. */
    @Override
    public Schema filterSchema(Schema schema) {
        if (schema.getEnumeration() != null) {
            schema.setEnumeration(schema.getEnumeration().stream()
                    .<Object>map(value -> value.toString().toLowerCase(Locale.ROOT))
                    .toList());
        }
        return schema;
    }
}

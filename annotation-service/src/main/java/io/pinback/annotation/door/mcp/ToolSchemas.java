package io.pinback.annotation.door.mcp;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import io.pinback.annotation.platform.json.Json;
import io.quarkiverse.mcp.server.GlobalInputSchemaGenerator;
import io.quarkiverse.mcp.server.ToolManager;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import java.lang.reflect.Parameter;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Describes tools' arguments under the names that they have on the wire, which the extension does not know. Answers have
 * no schemas, which would take more of a model's context than all the rest, and oblige structured content beside images.
 */
@Singleton
@Alternative
@Priority(1)
class ToolSchemas implements GlobalInputSchemaGenerator {
    private record Described(JsonObject value) implements InputSchema {
        @Override
        public String asJson() {
            return value.encode();
        }
    }

    @Override
    public InputSchema generate(ToolManager.ToolInfo tool) {
        return new Described(of(tool));
    }

    static JsonObject of(ToolManager.ToolInfo tool) {
        Parameter[] parameters = tool.method().orElseThrow().getParameters();
        var properties = new JsonObject();
        var required = new JsonArray();
        for (int i = 0; i < parameters.length; i++) {
            ToolManager.ToolArgument argument = tool.arguments().get(i);
            JsonObject schema = of(Json.MAPPER.constructType(argument.type()));
            if (!argument.description().isEmpty()) {
                schema.put("description", argument.description());
            }
            properties.put(argument.name(), withValues(schema, parameters[i].getAnnotation(OneOf.class)));
            if (argument.required()) {
                required.add(argument.name());
            }
        }
        JsonObject input = JsonObject.of("type", "object", "properties", properties);
        return required.isEmpty() ? input : input.put("required", required);
    }

    private static JsonObject of(JavaType type) {
        Class<?> raw = type.getRawClass();
        if (type.isCollectionLikeType()) {
            return JsonObject.of("type", "array", "items", of(type.getContentType()));
        }
        if (raw.isRecord()) {
            return JsonObject.of("type", "object", "properties", fieldsOf(raw));
        }
        return JsonObject.of(
                "type",
                switch (raw.getSimpleName().toLowerCase(Locale.ROOT)) {
                    case "long", "int", "integer" -> "integer";
                    case "double" -> "number";
                    case "boolean" -> "boolean";
                    case "map" -> "object";
                    default -> "string";
                });
    }

    private static JsonObject fieldsOf(Class<?> record) {
        var properties = new JsonObject();
        for (RecordComponent field : record.getRecordComponents()) {
            JsonObject schema =
                    withValues(of(Json.MAPPER.constructType(field.getGenericType())), field.getAnnotation(OneOf.class));
            JsonPropertyDescription description = field.getAccessor().getAnnotation(JsonPropertyDescription.class);
            if (description != null) {
                schema.put("description", description.value());
            }
            properties.put(PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(field.getName()), schema);
        }
        return properties;
    }

    private static JsonObject withValues(JsonObject schema, @Nullable OneOf values) {
        return values == null ? schema : schema.put("enum", new JsonArray(List.of(values.value())));
    }
}

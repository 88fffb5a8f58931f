package io.pinback.annotation.platform.input;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.json.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Reads JSON that a caller sent, and names the place or the field when it is wrong. */
public final class JsonInput {
    private static final ObjectReader STRICT = Json.MAPPER.reader(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private JsonInput() {}

    /** Takes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
    public static JsonNode object(byte[] json) {
        return object(json, "The body");
    }

    /** The same, where a refusal's sentence is to begin with that subject. */
    public static JsonNode object(byte[] json, String subject) {
        try {
            JsonNode tree = Json.MAPPER.readTree(json);
            if (!tree.isObject()) {
                throw Refusal.invalid(subject + " must be a JSON object.");
            }
            return tree;
        } catch (StreamConstraintsException e) {
            throw Refusal.invalid(subject + " is too deeply nested, or has too many values or too long a one.");
        } catch (JsonProcessingException e) {
            JsonLocation at = requireNonNullElse(e.getLocation(), JsonLocation.NA);
            throw Refusal.invalid("%s is not valid JSON in UTF-8: see line %d, column %d."
                    .formatted(subject, at.getLineNr(), at.getColumnNr()));
        } catch (IOException e) {
            throw Refusal.invalid(subject + " is not valid JSON in UTF-8.");
        }
    }

    /** Refuses a field that the record lacks, at any depth, but for the top-level ones that the caller reads itself. */
    public static <T> T bind(JsonNode fields, Class<T> type, String... readByCaller) {
        ObjectNode others = Json.MAPPER.createObjectNode();
        fields.forEachEntry(others::set);
        try {
            return STRICT.treeToValue(others.remove(List.of(readByCaller)), type);
        } catch (UnrecognizedPropertyException e) {
            throw unknownField(e, readByCaller);
        } catch (JsonProcessingException e) {
            throw Refusal.invalid("%s must be %s.".formatted(fieldOf(e), expectationOf(e)));
        }
    }

    private static Refusal unknownField(UnrecognizedPropertyException failure, String... readByCaller) {
        List<JsonMappingException.Reference> parents =
                failure.getPath().subList(0, failure.getPath().size() - 1);
        List<String> known = new ArrayList<>(parents.isEmpty() ? List.of(readByCaller) : List.of());
        failure.getKnownPropertyIds().forEach(name -> known.add(name.toString()));
        return UnknownArguments.refusal(
                parents.isEmpty() ? "the body" : nameOf(parents), failure.getPropertyName(), known);
    }

    private static String fieldOf(JsonProcessingException failure) {
        return failure instanceof JsonMappingException mapping
                        && !mapping.getPath().isEmpty()
                ? nameOf(mapping.getPath())
                : "The value";
    }

    private static String nameOf(List<JsonMappingException.Reference> path) {
        return path.stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
    }

    private static String expectationOf(JsonProcessingException failure) {
        Class<?> type = failure instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null;
        if (type == null) {
            return "within the range of its type";
        }
        if (Collection.class.isAssignableFrom(type)) {
            return "a list";
        }
        return switch (type.getSimpleName()) {
            case "String" -> "text";
            case "Double" -> "a number";
            case "Long", "Integer" -> "a whole number";
            case "Boolean" -> "true or false";
            default -> "an object";
        };
    }
}

package io.pinback.annotation.door.rest;

import io.pinback.annotation.platform.error.Refusal;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads numbers in queries and forms. Jakarta REST would answer a bad one with a 404 that names nothing. */
@Provider
class WholeNumbers implements ParamConverterProvider {
    static @Nullable Long parse(String field, @Nullable String value) {
        try {
            return value == null || value.isBlank() ? null : Long.valueOf(value.strip());
        } catch (NumberFormatException e) {
            throw Refusal.invalid(field + " must be a whole number.");
        }
    }

    @Override
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type genericType, Annotation[] annotations) {
        if (type != Long.class) {
            return null;
        }
        String field = Stream.of(annotations)
                .filter(QueryParam.class::isInstance)
                .map(annotation -> ((QueryParam) annotation).value())
                .findFirst()
                .orElse("A parameter");
        return new ParamConverter<>() {
            @Override
            public @Nullable T fromString(@Nullable String value) {
                return type.cast(parse(field, value));
            }

            @Override
            public String toString(T value) {
                return value.toString();
            }
        };
    }
}

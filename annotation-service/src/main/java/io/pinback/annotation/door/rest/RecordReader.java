package io.pinback.annotation.door.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.pinback.annotation.door.http.BodyLimit;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.JsonInput;
import io.pinback.annotation.platform.json.Json;
import io.pinback.text.EncodedText;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import org.jboss.resteasy.reactive.common.providers.serialisers.MessageReaderUtil;

/** Reads a request's record from JSON, from a form, or from no body at all. */
@Provider
class RecordReader implements MessageBodyReader<Record> {
    private static final int MAX_FORM_FIELDS = 100;

    private final ApiRequest request;
    private final BodyLimit limit;

    RecordReader(ApiRequest request, BodyLimit limit) {
        this.request = request;
        this.limit = limit;
    }

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return type.isRecord();
    }

    @Override
    public Record readFrom(
            Class<Record> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        JsonNode fields = fields(limit.read(body), mediaType);
        request.noteProjectIn(fields);
        return JsonInput.bind(fields, type, ApiRequest.PROJECT_ID);
    }

    /** {@code curl -d} labels JSON as a form, and no form starts with a brace. */
    private static JsonNode fields(byte[] body, MediaType mediaType) {
        if (body.length == 0) {
            return Json.MAPPER.createObjectNode();
        }
        boolean labelledAsForm =
                MediaType.APPLICATION_FORM_URLENCODED_TYPE.isCompatible(mediaType) && !mediaType.isWildcardType();
        return labelledAsForm && !EncodedText.of(body).text().stripLeading().startsWith("{")
                ? form(body, mediaType)
                : JsonInput.object(body);
    }

    private static JsonNode form(byte[] body, MediaType mediaType) {
        ObjectNode fields = Json.MAPPER.createObjectNode();
        try {
            Charset charset = Charset.forName(MessageReaderUtil.charsetFromMediaType(mediaType));
            // The decoder would take a bare # for the end of a URL's query.
            new QueryStringDecoder(new String(body, charset).replace("#", "%23"), charset, false, MAX_FORM_FIELDS, true)
                    .parameters()
                    .forEach((name, values) -> fields.put(name, values.get(0)));
        } catch (IllegalArgumentException e) {
            throw invalidForm();
        }
        if (fields.valueStream().anyMatch(value -> value.asText().indexOf(EncodedText.UNREADABLE) >= 0)) {
            throw invalidForm();
        }
        return fields;
    }

    private static Refusal invalidForm() {
        return Refusal.invalid("The form is not valid. Percent-encode its values as UTF-8, or send JSON.");
    }
}

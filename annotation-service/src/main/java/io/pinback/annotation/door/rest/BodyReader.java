package io.pinback.annotation.door.rest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.pinback.annotation.door.http.BodyLimit;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.JsonInput;
import io.pinback.annotation.platform.json.Json;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a request's record from JSON, from a form, or from no body at all. */
@Provider
class BodyReader implements MessageBodyReader<Record> {
    private static final int MAX_FORM_FIELDS = 100;

    /** A brace, after any byte-order mark, white space and the zero bytes of UTF-16. */
    private static final Pattern JSON_START = Pattern.compile("[\\xEF\\xBB\\xBF\\xFE\\xFF\\x00\\s]*\\{");

    private final ApiRequest request;
    private final BodyLimit limit;

    BodyReader(ApiRequest request, BodyLimit limit) {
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
        return labelledAsForm && !startsAsJson(body) ? form(body, mediaType) : JsonInput.object(body);
    }

    static boolean startsAsJson(byte[] body) {
        String start = new String(body, 0, Math.min(body.length, 64), StandardCharsets.ISO_8859_1);
        return JSON_START.matcher(start).lookingAt();
    }

    private static JsonNode form(byte[] body, MediaType mediaType) {
        ObjectNode fields = Json.MAPPER.createObjectNode();
        try {
            Charset charset =
                    Charset.forName(mediaType.getParameters().getOrDefault(MediaType.CHARSET_PARAMETER, "UTF-8"));
            // Decoded to single bytes first, so that text in another encoding is refused instead of being mangled.
            String latin = new String(body, StandardCharsets.ISO_8859_1).replace("#", "%23");
            var decoder = new QueryStringDecoder(latin, StandardCharsets.ISO_8859_1, false, MAX_FORM_FIELDS, true);
            for (Map.Entry<String, List<String>> field : decoder.parameters().entrySet()) {
                ByteBuffer value =
                        StandardCharsets.ISO_8859_1.encode(field.getValue().get(0));
                fields.put(field.getKey(), charset.newDecoder().decode(value).toString());
            }
        } catch (IllegalArgumentException | CharacterCodingException e) {
            throw Refusal.invalid("The form is not valid. Percent-encode its values as UTF-8, or send JSON.");
        }
        return fields;
    }
}

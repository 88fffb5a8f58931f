package io.pinback.annotation.review.marker.scan;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.json.Json;
import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the attributes of a slide comment, which a tool wrote. Its time plays no part. */
final class SlideComment {
    private static final Pattern ATTRIBUTE = Pattern.compile("(?i)\\b(id|text)=\"([^\"]*+)\"");

    private SlideComment() {}

    static Request request(CharSequence attributes) {
        Map<String, String> values = new HashMap<>();
        ATTRIBUTE
                .matcher(attributes)
                .results()
                .forEach(found -> values.put(found.group(1).toLowerCase(Locale.ROOT), found.group(2)));
        String id = Input.name("@slide-comment's id", values.get("id"));
        JsonNode payload = decode(Input.required("@slide-comment's text", values.get("text")));
        String note = Input.text(
                "The note in @slide-comment's text", payload.path("note").textValue());
        String hint = Input.optionalText(
                "The hint in @slide-comment's text", payload.path("hint").textValue());
        return new Request("slide-comment", Request.NOTE, "element", note.strip(), id, hint);
    }

    private static JsonNode decode(String base64) {
        try {
            return Json.MAPPER.readTree(
                    Base64.getUrlDecoder().decode(base64.replace('+', '-').replace('/', '_')));
        } catch (IllegalArgumentException | IOException e) {
            throw Refusal.invalid("@slide-comment's text must be base64url of JSON such as {\"note\": \"…\"}.");
        }
    }
}

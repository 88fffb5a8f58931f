package io.pinback.annotation.content.deck;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.annotation.content.element.ElementMap;
import io.pinback.annotation.content.element.ElementMapReader;
import io.pinback.annotation.content.imaging.Picture;
import io.pinback.annotation.content.imaging.Pictures;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.input.JsonInput;
import io.pinback.annotation.platform.json.Json;
import io.pinback.decks.files.DeckFile;
import io.pinback.decks.source.Finding;
import io.pinback.decks.source.Words;
import java.awt.Dimension;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a browser made of one slide, as its publisher sends it. */
record Rendering(Picture picture, DeckFile artwork, ElementMap elements, SlideLayout layout, List<Finding> findings) {
    static final Dimension SIZE = new Dimension(SlideLayout.WIDTH, SlideLayout.HEIGHT);

    private static final int MAX_LAYOUT = 2 * 1024 * 1024;
    private static final int MOST_FINDINGS = 100;
    private static final int LONGEST_TEXT = 1_000;

    /** A PNG's signature and the start of its header, up to its width and height. */
    private static final byte[] PNG_START = ByteBuffer.allocate(24)
            .putLong(0x89504E470D0A1A0AL)
            .putInt(13)
            .put("IHDR".getBytes(UTF_8))
            .putInt(SIZE.width)
            .putInt(SIZE.height)
            .array();

    static Rendering read(byte[] json, int slide, Pictures pictures) {
        JsonNode sent = JsonInput.object(json);
        byte[] picture = png("picture", sent);
        SlideLayout layout = SlideLayout.measured(sent);
        if (Json.write(layout).length() > MAX_LAYOUT) {
            throw Refusal.tooLarge(
                    "The text of slide %d takes more than the limit of 2 MB to describe.".formatted(slide));
        }
        return new Rendering(
                pictures.inspect(() -> picture),
                DeckFile.of("artwork.png", png("artwork", sent)),
                ElementMapReader.read(Json.MAPPER
                        .createObjectNode()
                        .set("elements", sent.path("elements"))
                        .toString()),
                layout,
                sent.path("findings")
                        .valueStream()
                        .limit(MOST_FINDINGS)
                        .map(finding -> finding(finding, slide))
                        .toList());
    }

    private static byte[] png(String field, JsonNode sent) {
        try {
            byte[] file = Base64.getDecoder().decode(sent.path(field).asText());
            if (Arrays.equals(Arrays.copyOf(file, PNG_START.length), PNG_START)) {
                return file;
            }
        } catch (IllegalArgumentException notBase64) {
            // Falls through to the same refusal as any other bad value.
        }
        throw Refusal.invalid(field + " must be a PNG of 1920 x 1080 pixels, in base64.");
    }

    private static Finding finding(JsonNode sent, int slide) {
        return new Finding(
                choice(sent, "severity", Finding.Severity.values()),
                choice(sent, "kind", Finding.Kind.values()),
                slide,
                text(sent, "selector"),
                text(sent, "source"),
                Input.required("A finding's message", text(sent, "message")));
    }

    private static <E extends Enum<E>> E choice(JsonNode finding, String field, E[] choices) {
        return Stream.of(choices)
                .filter(choice ->
                        choice.name().equalsIgnoreCase(finding.path(field).asText()))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("A finding's %s must be one of: %s."
                        .formatted(
                                field,
                                Arrays.toString(choices)
                                        .replaceAll("[\\[\\]]", "")
                                        .toLowerCase(Locale.ROOT))));
    }

    private static @Nullable String text(JsonNode finding, String field) {
        return finding.hasNonNull(field) ? Words.line(finding.path(field).asText(), LONGEST_TEXT) : null;
    }
}

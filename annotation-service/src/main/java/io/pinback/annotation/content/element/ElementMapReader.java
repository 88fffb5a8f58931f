package io.pinback.annotation.content.element;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.input.JsonInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a map that a caller sent. Fields that it does not know are passed over, and a fault names its element. */
public final class ElementMapReader {

    private static final int MAX_BYTES = 5 * 1024 * 1024;
    private static final int MAX_ELEMENTS = 20_000;
    private static final int MAX_URL = 8_000;
    private static final int MAX_SELECTOR = 2_000;
    private static final int MAX_TAG = 100;
    private static final int MAX_SOURCE = 1_000;
    private static final int KEPT_TEXT = 300;

    /** Far outside any image, and small enough that sums and areas stay finite. */
    private static final double FURTHEST = 1e9;

    private static final Pattern SPACE = Pattern.compile("[\\s\\x00]+", Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern HALF_A_PAIR = Pattern.compile("\\p{Cs}");

    private ElementMapReader() {}

    public static ElementMap read(InputStream json) throws IOException {
        return read(json.readNBytes(MAX_BYTES + 1));
    }

    public static ElementMap read(String json) {
        return read(json.getBytes(UTF_8));
    }

    private static ElementMap read(byte[] json) {
        if (json.length > MAX_BYTES) {
            throw Refusal.invalid("The element map is larger than the limit of 5 MB.");
        }
        JsonNode map = JsonInput.object(json, "The element map");
        JsonNode elements = map.path("elements");
        if (!elements.isArray()) {
            throw Refusal.invalid("The element map must have elements, as a list.");
        }
        if (elements.size() > MAX_ELEMENTS) {
            throw Refusal.invalid(
                    "The element map has %d elements, and the limit is 20,000.".formatted(elements.size()));
        }
        return new ElementMap(
                url(map.path("url")),
                IntStream.range(0, elements.size())
                        .mapToObj(i -> element("elements[" + i + "]", elements.get(i)))
                        .toList());
    }

    private static @Nullable String url(JsonNode value) {
        return Optional.ofNullable(optional("url", value, MAX_URL))
                .map(PageUrl::withoutSecrets)
                .filter(url -> !url.isEmpty())
                .orElse(null);
    }

    private static MappedElement element(String name, JsonNode element) {
        if (!element.isObject()) {
            throw Refusal.invalid(name + " must be an object.");
        }
        return new MappedElement(
                required(name + ".selector", element.path("selector"), MAX_SELECTOR),
                required(name + ".tag", element.path("tag"), MAX_TAG).toLowerCase(Locale.ROOT),
                shownText(string(name + ".text", element.path("text"))),
                optional(name + ".source", element.path("source"), MAX_SOURCE),
                box(name + ".box", element.path("box")));
    }

    /** It may reach past the image, as an element that is scrolled or clipped does. */
    private static List<Double> box(String name, JsonNode box) {
        List<Double> numbers = box.valueStream()
                .filter(number -> number.isNumber() && Math.abs(number.doubleValue()) <= FURTHEST)
                .map(JsonNode::doubleValue)
                .toList();
        if (!box.isArray() || box.size() != 4 || numbers.size() != 4) {
            throw Refusal.invalid(name + " must be four numbers: x, y, width and height in the image's pixels.");
        }
        if (numbers.get(2) < 0 || numbers.get(3) < 0) {
            throw Refusal.invalid(name + " must not have a negative width or height.");
        }
        return numbers;
    }

    /**
     * Repairs broken characters instead of refusing them: the sender does not control the page's text, and a script may
     * have cut an emoji in half.
     */
    private static @Nullable String shownText(String text) {
        String line = SPACE.matcher(HALF_A_PAIR.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .strip();
        int kept = Math.min(KEPT_TEXT, line.codePointCount(0, line.length()));
        return line.isEmpty() ? null : line.substring(0, line.offsetByCodePoints(0, kept));
    }

    private static String required(String name, JsonNode value, int limit) {
        return Input.required(name, optional(name, value, limit));
    }

    private static @Nullable String optional(String name, JsonNode value, int limit) {
        String text = string(name, value).strip();
        return text.isEmpty() ? null : Input.storable(name, text, limit);
    }

    private static String string(String name, JsonNode value) {
        if (value.isMissingNode() || value.isNull()) {
            return "";
        }
        if (!value.isTextual()) {
            throw Refusal.invalid(name + " must be text.");
        }
        return value.textValue();
    }
}

package io.pinback.digest.intake;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One JSON object of an event. A field that is missing or of the wrong kind is a {@link MalformedEvent}. */
record JsonFields(JsonNode node, String path) {

    /** Leaves room for a header's name on a line of mail, which ends at 998 bytes. */
    private static final int LONGEST_LINK = 900;

    boolean has(String name) {
        return node.hasNonNull(name);
    }

    JsonFields object(String name) {
        return new JsonFields(field(name, JsonNode::isObject, "an object"), path + name + ".");
    }

    List<JsonFields> objects(String name) {
        List<JsonNode> elements = elements(name, JsonNode::isObject, "a list of objects");
        return IntStream.range(0, elements.size())
                .mapToObj(i -> new JsonFields(elements.get(i), path + name + "[" + i + "]."))
                .toList();
    }

    List<JsonFields> optionalObjects(String name) {
        return has(name) ? objects(name) : List.of();
    }

    List<String> texts(String name) {
        return elements(name, JsonNode::isTextual, "a list of strings").stream()
                .map(JsonNode::textValue)
                .toList();
    }

    String text(String name) {
        return field(name, JsonNode::isTextual, "a string").textValue();
    }

    @Nullable
    String optionalText(String name) {
        return has(name) ? text(name) : null;
    }

    long integer(String name) {
        return field(name, value -> value.isIntegralNumber() && value.canConvertToLong(), "an integer")
                .longValue();
    }

    boolean flag(String name) {
        return field(name, JsonNode::isBoolean, "true or false").booleanValue();
    }

    <T> T parsed(String name, Function<String, T> parser, String expected) {
        try {
            return parser.apply(text(name));
        } catch (IllegalArgumentException | DateTimeException e) {
            throw isNot(name, expected);
        }
    }

    /** A link goes into attributes and headers, so it must be a web address that cannot break out of either. */
    String link(String name) {
        String link = text(name);
        boolean web = link.regionMatches(true, 0, "https://", 0, 8) || link.regionMatches(true, 0, "http://", 0, 7);
        if (!web || link.length() > LONGEST_LINK || breaksOut(link)) {
            throw isNot(name, "an http or https URL of at most " + LONGEST_LINK + " characters");
        }
        return link;
    }

    @Nullable
    String optionalLink(String name) {
        return has(name) ? link(name) : null;
    }

    private static boolean breaksOut(String link) {
        for (int i = 0; i < link.length(); i++) {
            char c = link.charAt(i);
            if (c <= ' ' || c == '<' || c == '>') {
                return true;
            }
        }
        return false;
    }

    private List<JsonNode> elements(String name, Predicate<JsonNode> fits, String expected) {
        return field(name, list -> list.isArray() && list.valueStream().allMatch(fits), expected)
                .valueStream()
                .toList();
    }

    private JsonNode field(String name, Predicate<JsonNode> fits, String expected) {
        JsonNode value = node.get(name);
        if (value == null || value.isNull()) {
            throw new MalformedEvent(path + name + " is missing");
        }
        if (!fits.test(value)) {
            throw isNot(name, expected);
        }
        return value;
    }

    private MalformedEvent isNot(String name, String expected) {
        return new MalformedEvent(path + name + " is not " + expected);
    }
}

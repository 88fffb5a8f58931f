package io.pinback.decks.source;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pinback.decks.files.BadDeck;
import io.pinback.decks.files.DeckFile;
import io.pinback.decks.files.DeckFiles;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What {@code meta.json} says of a deck. Each field may be absent, and so may the file. */
public record Meta(
        @Nullable String slug,
        @Nullable String title,
        @Nullable String client,
        @Nullable String industry,
        @Nullable LocalDate date,
        @Nullable String summary,
        List<String> tags,
        @Nullable String cover,
        List<Listed> slides,
        boolean isPrivate) {
    static final int MAX_NAME = 255;

    private static final String FILE = "meta.json";
    private static final int MAX_SUMMARY = 5_000;
    private static final int MAX_BYTES = 1024 * 1024;
    private static final int MAX_TAGS = 20;
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    public record Listed(String file, @Nullable String title) {}

    static Meta in(DeckFiles files) {
        JsonNode meta = files.find(FILE).map(Meta::parse).orElseGet(JSON::createObjectNode);
        List<JsonNode> tags = list(meta, "tags");
        if (tags.size() > MAX_TAGS) {
            throw fault("tags may hold at most %d.".formatted(MAX_TAGS));
        }
        List<JsonNode> slides = list(meta, "slides");
        JsonNode cover = meta.path("cover");
        return new Meta(
                name(meta, "slug"),
                name(meta, "title"),
                name(meta, "client"),
                name(meta, "industry"),
                date(name(meta, "date")),
                text("summary", meta.path("summary"), MAX_SUMMARY),
                tags.stream()
                        .map(tag -> text("each of tags", tag, MAX_NAME))
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList(),
                cover.isInt() ? cover.asText() : name(meta, "cover"),
                IntStream.range(0, slides.size())
                        .mapToObj(i -> listed("slides[" + i + "]", slides.get(i)))
                        .toList(),
                isPrivate(name(meta, "visibility")));
    }

    static BadDeck fault(String sentence) {
        return new BadDeck("In " + FILE + ", " + sentence);
    }

    private static JsonNode parse(DeckFile file) {
        if (file.size() > MAX_BYTES) {
            throw BadDeck.tooLarge(FILE + " is larger than the limit of 1 MB.");
        }
        if (!file.encodedText().isValid()) {
            throw new BadDeck(FILE + " is not valid in its encoding. Save it as UTF-8.");
        }
        try {
            JsonNode meta = JSON.readTree(file.text());
            if (!meta.isObject()) {
                throw new BadDeck(FILE + " must be a JSON object.");
            }
            return meta;
        } catch (JsonProcessingException e) {
            JsonLocation at = requireNonNullElse(e.getLocation(), JsonLocation.NA);
            throw new BadDeck(
                    "%s is not valid JSON: see line %d, column %d.".formatted(FILE, at.getLineNr(), at.getColumnNr()));
        }
    }

    private static Listed listed(String field, JsonNode slide) {
        String file = text(field + ".file", slide.isTextual() ? slide : slide.path("file"), MAX_NAME);
        if (file == null) {
            throw fault(field + " must have a file.");
        }
        return new Listed(file, text(field + ".title", slide.path("title"), MAX_NAME));
    }

    private static @Nullable LocalDate date(@Nullable String date) {
        if (date == null) {
            return null;
        }
        try {
            if (date.matches("\\d{4}-\\d\\d(-\\d\\d(T.+)?)?")) {
                return LocalDate.parse((date + "-01").substring(0, "2026-01-01".length()));
            }
        } catch (DateTimeParseException noSuchDay) {
            // It is refused like any other text.
        }
        throw fault("date must be like 2026-03-31, and is %s.".formatted(date));
    }

    private static boolean isPrivate(@Nullable String visibility) {
        if (visibility != null && !visibility.matches("(?i)public|private")) {
            throw fault("visibility must be public or private, and is %s.".formatted(visibility));
        }
        return "private".equalsIgnoreCase(visibility);
    }

    private static List<JsonNode> list(JsonNode meta, String field) {
        if (meta.hasNonNull(field) && !meta.path(field).isArray()) {
            throw fault(field + " must be a list.");
        }
        return meta.path(field).valueStream().toList();
    }

    private static @Nullable String name(JsonNode meta, String field) {
        return text(field, meta.path(field), MAX_NAME);
    }

    private static @Nullable String text(String field, JsonNode value, int limit) {
        if (value.isMissingNode() || value.isNull()) {
            return null;
        }
        if (!value.isTextual() || value.textValue().length() > limit) {
            throw fault("%s must be text of at most %d characters.".formatted(field, limit));
        }
        String line = Words.line(value.textValue(), limit);
        return line.isEmpty() ? null : line;
    }
}

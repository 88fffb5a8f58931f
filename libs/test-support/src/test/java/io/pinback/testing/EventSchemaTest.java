package io.pinback.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class EventSchemaTest {
    private static final Path DOCS = Path.of(System.getProperty("pinback.root"), "docs", "events");
    private static final String EVENT = """
            {"specversion": "1.0", "id": "5d0f1c52-8a57-4c0e-9f0b-3a1f6f7c2b10", "source": "/test",
             "type": "author.updated", "time": "2026-03-01T09:00:00Z",
             "data": {"author": {"id": "user/1", "version": 1, "name": "Reviewer", "time_zone": "UTC",
                                 "cadence": "hourly", "daily_at": "08:00", "replies": true}}}""";

    @Test
    void acceptsAValidEvent() {
        assertThatNoException().isThrownBy(() -> EventSchema.validate(EVENT));
    }

    @Test
    void namesTheFieldsThatATypeRequires() {
        assertThatThrownBy(() -> EventSchema.validate(EVENT.replace("author.updated", "access.revoked")))
                .hasMessageContaining("'project'");
    }

    @Test
    void checksFormats() {
        assertThatThrownBy(() -> EventSchema.validate(EVENT.replace("2026-03-01T09:00:00Z", "yesterday")))
                .hasMessageContaining("date-time");
    }

    @Test
    void theDocumentedExampleIsValid() throws IOException {
        String example = Files.readString(DOCS.resolve("README.md")).split("```(json)?", 3)[1];

        assertThatNoException().isThrownBy(() -> EventSchema.validate(example));
    }

    @Test
    void theAsyncApiDocumentRefersOnlyToTheSchemaAndToItself() throws IOException {
        JsonNode document = read("asyncapi.json");

        assertThat(document.findValuesAsText("$ref"))
                .contains("event.schema.json")
                .allMatch(target -> target.equals("event.schema.json")
                        || document.at(target.substring(1)).isObject());
    }

    private static JsonNode read(String file) throws IOException {
        return new ObjectMapper().readTree(DOCS.resolve(file).toFile());
    }
}

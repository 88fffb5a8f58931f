package io.pinback.testing;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The published contract between the services. */
public final class EventSchema {
    private static final Schema SCHEMA = load();

    private EventSchema() {}

    /** Fails the test, naming every violation, unless the event matches the schema. */
    public static void validate(String json) {
        var violations = SCHEMA.validate(json, InputFormat.JSON);
        if (!violations.isEmpty()) {
            throw new AssertionError("The event breaks the schema: " + violations + "\n" + json);
        }
    }

    private static Schema load() {
        Path file = Path.of(System.getProperty("pinback.root", ".."), "docs", "events", "event.schema.json");
        var strict =
                SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build();
        try {
            return SchemaRegistry.withDefaultDialect(
                            SpecificationVersion.DRAFT_2020_12, registry -> registry.schemaRegistryConfig(strict))
                    .getSchema(Files.readString(file), InputFormat.JSON);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

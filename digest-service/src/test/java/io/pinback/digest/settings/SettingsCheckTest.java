package io.pinback.digest.settings;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsCheckTest {

    private final Map<String, String> environment = new HashMap<>(Map.of(
            "QUARKUS_DATASOURCE_JDBC_URL", "jdbc:postgresql://127.0.0.1/digest",
            "KAFKA_BOOTSTRAP_SERVERS", "127.0.0.1:9092",
            "PINBACK_OPS_TOKEN", "sixteen-or-more-characters",
            "QUARKUS_MAILER_HOST", "127.0.0.1",
            "QUARKUS_MAILER_FROM", "Pinback <digest@example.test>",
            "QUARKUS_MAILER_DKIM_SIGNED_HEADERS", "From,To"));

    @Test
    void theDefaultsAgreeWithEachOther() {
        assertThatCode(this::check).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            QUARKUS_DATASOURCE_JDBC_URL       | ''      | QUARKUS_DATASOURCE_JDBC_URL is not set.
            QUARKUS_DATASOURCE_JDBC_URL       | db:5432 | QUARKUS_DATASOURCE_JDBC_URL must be of the form
            QUARKUS_MAILER_USERNAME           | pinback | QUARKUS_MAILER_PASSWORD is not set.
            QUARKUS_MAILER_LOGIN              | required | QUARKUS_MAILER_USERNAME is not set.
            KAFKA_BOOTSTRAP_SERVERS           | ''      | KAFKA_BOOTSTRAP_SERVERS is not set.
            PINBACK_OPS_TOKEN                 | ''      | PINBACK_OPS_TOKEN is not set.
            PINBACK_OPS_TOKEN                 | short   | PINBACK_OPS_TOKEN must have at least 16 characters.
            QUARKUS_MAILER_FROM               | Pinback | QUARKUS_MAILER_FROM must be an address
            QUARKUS_MAILER_DKIM_ENABLED       | true    | QUARKUS_MAILER_DKIM_SIGNED_HEADERS must include
            PINBACK_DIGEST_LEASE              | PT30S   | PINBACK_DIGEST_LEASE (PT30S) must be at least a second longer
            PINBACK_DIGEST_WINDOW             | PT0S    | PINBACK_DIGEST_WINDOW (PT0S) must be at least one second.
            PINBACK_DIGEST_RETRY_MAX          | PT1S    | PINBACK_DIGEST_RETRY_MAX (PT1S) must be at least
            PINBACK_DIGEST_CONNECTIONS        | 0       | PINBACK_DIGEST_CONNECTIONS must be from 1 to 512.
            PINBACK_DIGEST_MAX_PER_SECOND     | 0       | PINBACK_DIGEST_MAX_PER_SECOND must be at least 1
            PINBACK_DIGEST_IDEMPOTENCY_HEADER | Key: x  | PINBACK_DIGEST_IDEMPOTENCY_HEADER must be a header's name
            """)
    void aBadSettingIsNamed(String variable, String value, String line) {
        environment.put(variable, value);
        assertThatThrownBy(this::check)
                .isInstanceOf(ConfigurationException.class)
                .hasMessageStartingWith(line);
    }

    @Test
    void theMailersDefaultHostDoesNotCountAsASetting() {
        environment.remove("QUARKUS_MAILER_HOST");
        assertThatThrownBy(this::check).hasMessageStartingWith("QUARKUS_MAILER_HOST is not set.");
    }

    private void check() {
        SmallRyeConfig config = new SmallRyeConfigBuilder()
                .withSources(new EnvConfigSource(environment, 300))
                .withDefaultValue("quarkus.mailer.host", "localhost")
                .withMapping(DigestSettings.class)
                .build();
        new SettingsCheck(config.getConfigMapping(DigestSettings.class), config).check();
    }
}

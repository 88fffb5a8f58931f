package io.pinback.kafka;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KafkaSecurityCheckTest {

    private final Map<String, Object> settings = new HashMap<>(Map.of(
            "bootstrap.servers", "127.0.0.1:9093",
            "security.protocol", "sasl_ssl",
            "sasl.mechanism", "SCRAM-SHA-512",
            "sasl.jaas.config", "ScramLoginModule required username=\"digest\" password=\"hunter2\";"));

    @Test
    void aWholeSetIsAcceptedInEitherLetterCase() {
        assertThatCode(this::check).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            security.protocol       | SSL                     | KAFKA_SASL_JAAS_CONFIG needs KAFKA_SECURITY_PROTOCOL
            security.protocol       | TLS                     | Invalid value TLS for configuration security.protocol
            sasl.mechanism          |                         | KAFKA_SASL_MECHANISM is not set
            sasl.jaas.config        |                         | KAFKA_SASL_JAAS_CONFIG is not set
            sasl.jaas.config        | Login required hunter2; | is not of the form
            ssl.truststore.location | no-such-file            | no-such-file
            """)
    void aBadSettingIsNamedAndNoPasswordIs(String name, String value, String words) {
        settings.compute(name, (key, old) -> value);
        assertThatThrownBy(this::check)
                .isInstanceOf(ConfigurationException.class)
                .hasNoCause()
                .hasMessageContaining(words)
                .hasMessageNotContaining("hunter2");
    }

    private void check() {
        new KafkaSecurityCheck().check(new StartupEvent(), settings);
    }
}

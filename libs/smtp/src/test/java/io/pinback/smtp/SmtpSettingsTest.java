package io.pinback.smtp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.mailer.runtime.Mailers;
import io.quarkus.mailer.runtime.MailersRuntimeConfig;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtpSettingsTest {

    private final Map<String, String> settings = new HashMap<>(Map.of(
            "quarkus.mailer.host", "127.0.0.1",
            "quarkus.mailer.from", "Acme, Inc. <digest@example.test>",
            "quarkus.mailer.username", "digest@example.test",
            "pinback.mail.oauth.token-url", "https://127.0.0.1/token",
            "pinback.mail.oauth.client-id", "pinback",
            "pinback.mail.oauth.client-secret", "hunter2"));

    @Test
    void aTokenLoginNeedsNoPassword() {
        assertThatCode(this::check).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            quarkus.mailer.host              |                           | QUARKUS_MAILER_HOST is not set.
            quarkus.mailer.from              |                           | QUARKUS_MAILER_FROM is not set.
            quarkus.mailer.from              | Pinback                   | QUARKUS_MAILER_FROM must be an address
            quarkus.mailer.from              | a@x.test, b@x.test        | QUARKUS_MAILER_FROM must be an address
            quarkus.mailer.from              | Pinback <a@x.test         | QUARKUS_MAILER_FROM must be an address
            quarkus.mailer.username          |                           | QUARKUS_MAILER_USERNAME is not set.
            quarkus.mailer.password          | hunter2                   | QUARKUS_MAILER_PASSWORD and PINBACK_MAIL
            pinback.mail.oauth.token-url     |                           | PINBACK_MAIL_OAUTH_TOKEN_URL is not set.
            pinback.mail.oauth.token-url     | http://example.test/token | PINBACK_MAIL_OAUTH_TOKEN_URL must be
            pinback.mail.oauth.token-url     | https://{tenant}/token    | PINBACK_MAIL_OAUTH_TOKEN_URL must be
            pinback.mail.oauth.client-id     | ''                        | PINBACK_MAIL_OAUTH_CLIENT_ID is not set.
            pinback.mail.oauth.client-secret |                           | PINBACK_MAIL_OAUTH_CLIENT_SECRET is not set.
            """)
    void aBadSettingIsNamedAndNoSecretIs(String name, String value, String line) {
        settings.compute(name, (key, old) -> value);
        assertThatThrownBy(this::check)
                .isInstanceOf(ConfigurationException.class)
                .hasMessageStartingWith(line)
                .hasMessageNotContaining("hunter2");
    }

    @ParameterizedTest
    @CsvSource({"465, , true", "465, '', true", "465, false, false", "587, , ", "2465, true, true"})
    void port465MeansTlsFromTheFirstByte(String port, String given, Boolean tls) {
        settings.put("quarkus.mailer.port", port);
        settings.compute("quarkus.mailer.tls", (key, old) -> given);
        var mailers = Transports.config(settings)
                .getConfigMapping(MailersRuntimeConfig.class)
                .mailers();
        assertThat(mailers.get(Mailers.DEFAULT_MAILER_NAME).tls().orElse(null)).isEqualTo(tls);
    }

    @ParameterizedTest
    @CsvSource({
        "unset, https://pinback.example.test, true",
        "unset, http://192.0.2.7:8080, true",
        "unset, http://localhost.example.test, true",
        "unset, http://localhost:8080, false",
        "unset, http://127.0.0.1:8080/, false",
        "mailpit, https://pinback.example.test, false",
        "smtp.example.test, https://pinback.example.test, false"
    })
    void composeServesOtherPeopleOnlyWithAChosenMailHost(String host, String baseUrl, boolean refused) {
        settings.put("pinback.compose.mail-host", host);
        settings.put("pinback.base-url", baseUrl);
        if (refused) {
            assertThatThrownBy(this::check).hasMessageStartingWith("QUARKUS_MAILER_HOST is not set");
        } else {
            assertThatCode(this::check).doesNotThrowAnyException();
        }
    }

    private void check() {
        new SmtpSettingsCheck(Transports.config(settings)).run();
    }
}

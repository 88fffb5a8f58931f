package io.pinback.smtp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DkimKeyAsPemTest {

    private static final String KEY = "quarkus.mailer.dkim.private-key";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AAAA+/BB==",
                "-----BEGIN PRIVATE KEY-----\nAAAA+\n/BB==\n-----END PRIVATE KEY-----\n",
                "\uFEFF-----BEGIN PRIVATE KEY-----\r\nAAAA+\r\n/BB==\r\n-----END PRIVATE KEY-----\r\n"
            })
    void theMailerGetsBareBase64FromASettingOrAFile(String saved) throws IOException {
        Path file = Files.writeString(folder.resolve("dkim.pem"), saved);
        assertThat(keyGiven(KEY, saved)).isEqualTo("AAAA+/BB==");
        assertThat(keyGiven(KEY + "-path", file.toString())).isEqualTo("AAAA+/BB==");
    }

    @Test
    void aKeyThatCannotBeUsedIsNamed() {
        assertThatThrownBy(() -> keyGiven(KEY, "-----BEGIN RSA PRIVATE KEY-----"))
                .hasMessageContaining("PKCS #8");
        assertThatThrownBy(
                        () -> keyGiven(KEY + "-path", folder.resolve("missing").toString()))
                .hasMessageContaining("cannot be read");
    }

    private static String keyGiven(String setting, String value) {
        return new SmallRyeConfigBuilder()
                .withInterceptors(new DkimKeyAsPem())
                .withDefaultValue(setting, value)
                .build()
                .getValue(KEY, String.class);
    }
}

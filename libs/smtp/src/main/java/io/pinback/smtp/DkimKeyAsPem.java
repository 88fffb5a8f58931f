package io.pinback.smtp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Lets the DKIM key be PEM, as OpenSSL writes it. The mailer itself takes only the bare Base64. */
public final class DkimKeyAsPem implements ConfigSourceInterceptor {

    private static final long serialVersionUID = 1L;
    private static final String KEY = "quarkus.mailer.dkim.private-key";

    @Override
    public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
        ConfigValue value = context.proceed(name);
        if (!name.equals(KEY)) {
            return value;
        }
        if (isSet(value)) {
            return value.withValue(bare(value.getValue()));
        }
        ConfigValue path = context.proceed(KEY + "-path");
        return isSet(path) ? path.withName(KEY).withValue(bare(read(path.getValue()))) : value;
    }

    private static boolean isSet(@Nullable ConfigValue value) {
        return value != null && value.getValue() != null && !value.getValue().isEmpty();
    }

    private static String bare(String key) {
        if (key.contains("BEGIN RSA PRIVATE KEY") || key.contains("BEGIN ENCRYPTED PRIVATE KEY")) {
            throw new ConfigurationException(
                    "The DKIM key must be unencrypted PKCS #8. Convert it with: openssl pkcs8 -topk8 -nocrypt");
        }
        return key.replaceAll("[^A-Za-z0-9+/=-]", "").replaceAll("-----[A-Z]+-----", "");
    }

    private static String read(String path) {
        try {
            return Files.readString(Path.of(path), ISO_8859_1);
        } catch (IOException e) {
            throw new ConfigurationException("QUARKUS_MAILER_DKIM_PRIVATE_KEY_PATH (" + path + ") cannot be read.");
        }
    }
}

package io.pinback.digest.settings;

import io.pinback.smtp.SmtpSettingsCheck;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;

/** Stops the start, before anything connects anywhere, with one line that names the setting at fault. */
@Singleton
class SettingsCheck {

    private static final Duration SECOND = Duration.ofSeconds(1);

    private final DigestSettings digest;
    private final Config config;

    SettingsCheck(DigestSettings digest, Config config) {
        this.digest = digest;
        this.config = config;
    }

    void onStart(@Observes @Priority(0) StartupEvent start) {
        check();
    }

    void check() {
        require(
                required("quarkus.datasource.jdbc.url").startsWith("jdbc:"),
                "QUARKUS_DATASOURCE_JDBC_URL must be of the form jdbc:postgresql://postgres:5432/pinback_digest.");
        required("kafka.bootstrap.servers");
        require(
                required("pinback.ops.token").strip().length() >= 16,
                "PINBACK_OPS_TOKEN must have at least 16 characters.");
        checkMail();
        checkWaits();
        require(
                digest.connections() >= 1 && digest.connections() <= 512,
                "PINBACK_DIGEST_CONNECTIONS must be from 1 to 512.");
        require(
                digest.maxPerSecond().orElse(1) >= 1,
                "PINBACK_DIGEST_MAX_PER_SECOND must be at least 1; leave it unset for no limit.");
    }

    private void checkMail() {
        new SmtpSettingsCheck(config).run();
        require(digest.brand().length() <= 60, "PINBACK_DIGEST_BRAND must have at most 60 characters.");
        require(
                digest.idempotencyHeader().stream().allMatch(name -> name.matches("[A-Za-z0-9-]{1,76}")),
                "PINBACK_DIGEST_IDEMPOTENCY_HEADER must be a header's name, such as Resend-Idempotency-Key.");
        if (config.getOptionalValue("quarkus.mailer.dkim.enabled", Boolean.class)
                .orElse(false)) {
            List<String> signed = Stream.of(config.getValue("quarkus.mailer.dkim.signed-headers", String[].class))
                    .map(name -> name.strip().toLowerCase(Locale.ROOT))
                    .toList();
            require(
                    signed.containsAll(List.of("list-unsubscribe", "list-unsubscribe-post")),
                    "QUARKUS_MAILER_DKIM_SIGNED_HEADERS must include List-Unsubscribe and List-Unsubscribe-Post.");
        }
    }

    private void checkWaits() {
        atLeast("WINDOW", digest.window(), SECOND, "one second");
        atLeast("SEND_TIMEOUT", digest.sendTimeout(), SECOND, "one second");
        atLeast(
                "LEASE",
                digest.lease(),
                digest.sendTimeout().plus(SECOND),
                "a second longer than PINBACK_DIGEST_SEND_TIMEOUT (" + digest.sendTimeout() + ")");
        digest.takeoverGrace().ifPresent(grace -> atLeast("TAKEOVER_GRACE", grace, SECOND, "one second"));
        atLeast("RETRY_MIN", digest.retryMin(), Duration.ofMillis(10), "10 ms");
        atLeast("RETRY_MAX", digest.retryMax(), digest.retryMin(), "PINBACK_DIGEST_RETRY_MIN");
        atLeast("RETRY_FOR", digest.retryFor(), digest.retryMin(), "PINBACK_DIGEST_RETRY_MIN");
        atLeast("RETENTION", digest.retention(), Duration.ofDays(1), "one day");
    }

    private String required(String property) {
        String variable = property.toUpperCase(Locale.ROOT).replace('.', '_');
        return config.getOptionalValue(property, String.class)
                .orElseThrow(() -> new ConfigurationException(variable + " is not set."));
    }

    private static void atLeast(String name, Duration value, Duration least, String inWords) {
        require(
                value.compareTo(least) >= 0,
                "PINBACK_DIGEST_%s (%s) must be at least %s.".formatted(name, value, inWords));
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new ConfigurationException(otherwise);
        }
    }
}

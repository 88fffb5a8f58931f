package io.pinback.annotation.platform.config;

import io.pinback.smtp.SmtpSettingsCheck;
import io.quarkus.flyway.FlywayConfigurationCustomizer;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Locale;
import org.eclipse.microprofile.config.Config;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/**
 * Stops the start, with one line that names the setting, when one is missing or makes no sense. Flyway calls it,
 * because Flyway and Hibernate both need the database before any observer hears of the start.
 */
@Singleton
class SettingsCheck implements FlywayConfigurationCustomizer {
    private final PinbackConfig settings;
    private final Config all;

    SettingsCheck(PinbackConfig settings, Config all) {
        this.settings = settings;
        this.all = all;
    }

    @Override
    public void customize(FluentConfiguration unchanged) {
        if (!all.getValue("quarkus.datasource.jdbc.url", String.class).startsWith("jdbc:")) {
            throw new ConfigurationException("QUARKUS_DATASOURCE_JDBC_URL must be the address of this service's"
                    + " database, such as jdbc:postgresql://postgres:5432/pinback_annotation.");
        }
        require("kafka.bootstrap.servers", "the address of Kafka");
        Links.baseOf(settings);
        StorageSettings.check(settings);
        SizeSettings.projectQuota(settings);
        SizeSettings.spoolLimit(settings);
        new SmtpSettingsCheck(all).run();
        requirePositive(
                "QUARKUS_MAILER_TIMEOUT, in seconds,",
                all.getValue("quarkus.mailer.timeout", Duration.class).toSeconds());
        requirePositive("PINBACK_TOPIC_PARTITIONS", settings.topicPartitions());
        requirePositive("PINBACK_RATE_LIMIT_PER_SECOND", settings.rateLimitPerSecond());
        requirePositive("PINBACK_RATE_LIMIT_BURST", settings.rateLimitBurst());
    }

    private void require(String name, String meaning) {
        if (!isSet(name)) {
            String variable = name.toUpperCase(Locale.ROOT).replace('.', '_');
            throw new ConfigurationException("%s is not set. It is %s.".formatted(variable, meaning));
        }
    }

    /** An extension's default, such as the mailer's localhost, does not count. */
    private boolean isSet(String name) {
        return all.getOptionalValue(name, String.class).isPresent()
                && all.getConfigValue(name).getSourceOrdinal() > 0;
    }

    private static void requirePositive(String variable, long value) {
        if (value < 1) {
            throw new ConfigurationException("%s must be 1 or more, and is %d.".formatted(variable, value));
        }
    }
}

package io.pinback.annotation.platform.config;

import io.pinback.annotation.platform.size.ByteSize;
import io.quarkus.runtime.configuration.ConfigurationException;

/** Reads the settings that are sizes. Quarkus's own type for them does not take "50GB". */
public final class SizeSettings {
    /** A smaller number has most likely lost its unit, and would refuse every upload. */
    private static final long LEAST = 1024;

    private SizeSettings() {}

    public static long projectQuota(PinbackConfig settings) {
        return bytesOf("PINBACK_PROJECT_QUOTA", settings.projectQuota().orElse("50GB"));
    }

    public static long spoolLimit(PinbackConfig settings) {
        return bytesOf("PINBACK_SPOOL_LIMIT", settings.spoolLimit().orElse("8GB"));
    }

    private static long bytesOf(String name, String given) {
        long bytes = ByteSize.parse(given).orElse(0);
        if (bytes < LEAST) {
            throw new ConfigurationException(
                    "%s must be a size of 1KB or more, such as 500MB, 50GB or 2TB, and is \"%s\"."
                            .formatted(name, given));
        }
        return bytes;
    }
}

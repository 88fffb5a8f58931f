package io.pinback.annotation.platform.config;

import io.pinback.annotation.platform.size.ByteSize;
import io.quarkus.runtime.configuration.ConfigurationException;

/** Reads PINBACK_PROJECT_QUOTA. Quarkus's own type for sizes does not take "50GB". */
public final class QuotaSetting {
    private static final String DEFAULT = "50GB";

    /** A smaller number has most likely lost its unit, and would refuse every upload. */
    private static final long LEAST = 1024;

    private QuotaSetting() {}

    public static long bytesOf(PinbackConfig settings) {
        String given = settings.projectQuota().orElse(DEFAULT);
        long bytes = ByteSize.parse(given).orElse(0);
        if (bytes < LEAST) {
            throw new ConfigurationException(
                    "PINBACK_PROJECT_QUOTA must be a size of 1KB or more, such as 500MB, 50GB or 2TB, and is \"%s\"."
                            .formatted(given));
        }
        return bytes;
    }
}

package io.pinback.annotation.support;

import io.pinback.annotation.platform.config.PinbackConfig;
import io.smallrye.config.SmallRyeConfigBuilder;

/** The service's settings, for a test that starts no service. */
public final class Settings {
    private Settings() {}

    public static PinbackConfig with(String name, String value) {
        return new SmallRyeConfigBuilder()
                .withMapping(PinbackConfig.class)
                .withDefaultValue("pinback.topic", "events")
                .withDefaultValue("pinback.skip-ids-after-restart", "true")
                .withDefaultValue(name, value)
                .build()
                .getConfigMapping(PinbackConfig.class);
    }
}

package io.pinback.annotation.platform.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pinback.annotation.support.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SizeSettingsTest {
    @Test
    void anEmptySettingIsFiftyGigabytes() {
        assertThat(read("")).isEqualTo(50L << 30);
        assertThat(read("500MB")).isEqualTo(500L << 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"50", "0", "-1GB", "GB", "lots", "1,5GB", "50 Go", "５０GB", "99999999999TB"})
    void whatIsNoSizeOrHasLostItsUnitStopsTheStart(String given) {
        assertThatThrownBy(() -> read(given))
                .hasMessageContainingAll("PINBACK_PROJECT_QUOTA", "50GB", '"' + given + '"');
    }

    private static long read(String given) {
        return SizeSettings.projectQuota(Settings.with("pinback.project-quota", given));
    }
}

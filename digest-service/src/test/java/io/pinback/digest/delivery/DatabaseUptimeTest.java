package io.pinback.digest.delivery;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import net.jqwik.api.Example;

class DatabaseUptimeTest {

    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

    private final DatabaseUptime uptime = new DatabaseUptime(ofSeconds(15));

    @Example
    void uptimeStartsAnewAfterAFailure() {
        uptime.answeredAt(START);
        assertThat(uptime.answeredAt(START.plusSeconds(10))).isEqualTo(ofSeconds(10));
        uptime.lost();
        assertThat(uptime.answeredAt(START.plusSeconds(11))).isZero();
    }

    @Example
    void uptimeStartsAnewAfterASilence() {
        uptime.answeredAt(START);
        assertThat(uptime.answeredAt(START.plusSeconds(16))).isZero();
        assertThat(uptime.answeredAt(START.plusSeconds(19))).isEqualTo(ofSeconds(3));
    }
}

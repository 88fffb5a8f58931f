package io.pinback.digest.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.digest.settings.DigestSettings;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.loops.Deadline;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RateLimitTest extends ServiceTest {

    @Test
    void replicasReserveTheirSendsOneAfterAnother() {
        sql("update installation set next_send_slot = now() + interval '1 hour'");
        Instant start = nextSlot();
        Deadline afterTheFirstReplica = Deadline.in(Duration.ofMinutes(69));

        List<Deadline> first = replica().reserve(6_000);
        List<Deadline> second = replica().reserve(3);

        assertThat(first.get(1)).isEqualTo(first.get(0).plus(Duration.ofMillis(100)));
        assertThat(second.get(0).nanoTime() - afterTheFirstReplica.nanoTime()).isPositive();
        assertThat(Duration.between(start, nextSlot())).isEqualTo(Duration.ofMillis(600_300));
    }

    private RateLimit replica() {
        DigestSettings settings = new SmallRyeConfigBuilder()
                .withDefaultValue("pinback.digest.max-per-second", "10")
                .withMapping(DigestSettings.class)
                .build()
                .getConfigMapping(DigestSettings.class);
        return new RateLimit(jdbi, settings);
    }

    private Instant nextSlot() {
        return jdbi.withHandle(db -> db.select("select next_send_slot from installation")
                .mapTo(Instant.class)
                .one());
    }
}

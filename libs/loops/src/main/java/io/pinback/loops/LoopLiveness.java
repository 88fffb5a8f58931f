package io.pinback.loops;

import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;

/** Down only for what a restart would cure, and so never for Postgres, Kafka or SMTP. */
@Liveness
@Singleton
class LoopLiveness implements HealthCheck {

    private final Loops loops;

    LoopLiveness(Loops loops) {
        this.loops = loops;
    }

    @Override
    public HealthCheckResponse call() {
        List<String> dead = loops.dead();
        return HealthCheckResponse.named("Background loops")
                .status(dead.isEmpty())
                .withData("dead", String.join(", ", dead))
                .build();
    }
}

package io.pinback.annotation.platform.concurrent;

import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;

/** Down only for what a restart would cure, and so never for Postgres or Kafka. */
@Liveness
@Singleton
class WorkerLiveness implements HealthCheck {
    @Override
    public HealthCheckResponse call() {
        List<String> dead = WorkerThread.dead();
        return HealthCheckResponse.named("Worker threads")
                .status(dead.isEmpty())
                .withData("dead", String.join(", ", dead))
                .build();
    }
}

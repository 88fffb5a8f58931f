package io.pinback.annotation.review.placement;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** The queue's age. It is sampled on a timer, so that a scrape never waits for the database. */
@Startup
@ApplicationScoped
class PlacementMetrics {
    private final Jdbi jdbi;
    private volatile double oldestSeconds = Double.NaN;

    PlacementMetrics(Jdbi jdbi, MeterRegistry registry) {
        this.jdbi = jdbi;
        Gauge.builder("pinback.placement.oldest.seconds", () -> oldestSeconds)
                .description("How long the page that has waited longest has needed its pins placed")
                .register(registry);
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sample() {
        try {
            oldestSeconds = jdbi.withHandle(db -> db.select(
                            "select coalesce(extract(epoch from now() - min(requested_at)), 0) from placement_task")
                    .mapTo(Double.class)
                    .one());
        } catch (JdbiException databaseDown) {
            oldestSeconds = Double.NaN;
        }
    }
}

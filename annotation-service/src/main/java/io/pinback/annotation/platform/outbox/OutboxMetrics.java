package io.pinback.annotation.platform.outbox;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** The outbox's meters. The backlog is sampled on a timer, so that a scrape never waits for the database. */
@Startup
@ApplicationScoped
class OutboxMetrics {
    private record Backlog(double size, double failing, double oldestSeconds) {
        static final Backlog UNKNOWN = new Backlog(Double.NaN, Double.NaN, Double.NaN);
    }

    private final Jdbi jdbi;
    private final Counter published;
    private final Counter failures;
    private volatile Backlog backlog = Backlog.UNKNOWN;
    private volatile long lastSuccess;

    OutboxMetrics(Jdbi jdbi, MeterRegistry registry) {
        this.jdbi = jdbi;
        published = Counter.builder("pinback.outbox.published")
                .description("Events that Kafka has acknowledged")
                .register(registry);
        failures = Counter.builder("pinback.outbox.failures")
                .description("Rounds of the relay that failed, for all their events or for some")
                .register(registry);
        Gauge.builder("pinback.outbox.size", () -> backlog.size())
                .description("Events that wait for Kafka")
                .register(registry);
        Gauge.builder("pinback.outbox.failing", () -> backlog.failing())
                .description("Waiting events that Kafka has refused or left unanswered")
                .register(registry);
        Gauge.builder("pinback.outbox.oldest.seconds", () -> backlog.oldestSeconds())
                .description("Age of the oldest event that waits for Kafka")
                .register(registry);
        Gauge.builder("pinback.outbox.last.success.timestamp.seconds", () -> lastSuccess)
                .description("When a round of the relay last succeeded, with or without events")
                .register(registry);
    }

    void published(int count) {
        published.increment(count);
    }

    void roundFinished() {
        lastSuccess = Instant.now().getEpochSecond();
    }

    void failed() {
        failures.increment();
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sample() {
        try {
            backlog = jdbi.withHandle(db -> db.select("""
                            select count(*) as size, count(*) filter (where failures > 0) as failing,
                                   coalesce(extract(epoch from now() - min(created_at)), 0) as oldest_seconds
                            from outbox
                            """).mapTo(Backlog.class).one());
        } catch (JdbiException databaseDown) {
            backlog = Backlog.UNKNOWN;
        }
    }
}

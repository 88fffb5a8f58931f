package io.pinback.annotation.platform.jobs;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** The queue's meters, by kind. The backlog is sampled on a timer, so that a scrape never waits for the database. */
@ApplicationScoped
public class JobMetrics {
    record Backlog(double waiting, double oldestSeconds) {}

    private static final Backlog UNKNOWN = new Backlog(Double.NaN, Double.NaN);

    private final Map<String, Backlog> backlogs = new ConcurrentHashMap<>();
    private final MeterRegistry meters;
    private final Jdbi jdbi;

    JobMetrics(MeterRegistry meters, Jdbi jdbi) {
        this.meters = meters;
        this.jdbi = jdbi;
    }

    public double oldestSeconds(String kind) {
        return backlogs.getOrDefault(kind, UNKNOWN).oldestSeconds();
    }

    void register(JobKind kind) {
        String name = kind.name();
        backlogs.put(name, UNKNOWN);
        Gauge.builder(
                        "pinback.jobs.waiting",
                        () -> backlogs.getOrDefault(name, UNKNOWN).waiting())
                .description("Jobs that are not done")
                .tag("kind", name)
                .register(meters);
        Gauge.builder("pinback.jobs.oldest.seconds", () -> oldestSeconds(name))
                .description("How long ago the oldest job first fell due")
                .tag("kind", name)
                .register(meters);
        attempts(kind, "ok");
        attempts(kind, "failed");
    }

    void countAttempt(JobKind kind, boolean failed) {
        attempts(kind, failed ? "failed" : "ok").increment();
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sample() {
        backlogs.keySet().forEach(kind -> backlogs.put(kind, backlogOf(kind)));
    }

    private Backlog backlogOf(String kind) {
        try {
            return jdbi.withHandle(
                    db -> db.select("""
                    select count(*) as waiting, greatest(extract(epoch from now() - min(first_due_at)), 0) as oldest_seconds
                    from job where kind = ?
                    """, kind).mapTo(Backlog.class).one());
        } catch (JdbiException databaseDown) {
            return UNKNOWN;
        }
    }

    private Counter attempts(JobKind kind, String outcome) {
        return meters.counter("pinback.jobs.attempts", "kind", kind.name(), "outcome", outcome);
    }
}

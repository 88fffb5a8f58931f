package io.pinback.digest.monitoring;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.pinback.loops.Deadline;
import io.pinback.loops.FailureLog;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.ToLongFunction;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jspecify.annotations.Nullable;

/** Reads the backlog in the background, so that a scrape never waits for the database. Without it, gauges are NaN. */
@Singleton
class BacklogGauges {

    /** Counting millions of items takes seconds, so the gauges wait this many times as long between counts. */
    private static final int WAIT_TO_READING_RATIO = 20;

    private final FailureLog failures = new FailureLog("reading the backlog");
    private final Jdbi jdbi;
    private final MeterRegistry meters;
    private volatile @Nullable Backlog latest;
    private volatile Deadline nextReading = Deadline.in(Duration.ZERO);

    BacklogGauges(Jdbi jdbi, MeterRegistry meters) {
        this.jdbi = jdbi;
        this.meters = meters;
    }

    void onStart(@Observes StartupEvent start) {
        gauge("pending.items", "Items whose window has not been sealed", Backlog::pending);
        gauge("unsent.batches", "Batches that await delivery", Backlog::unsent);
        gauge("failed.batches", "Batches that were refused or given up", Backlog::failed);
        gauge("paused", "1 while sending is paused", backlog -> backlog.pause() == null ? 0 : 1);
        gauge("quarantined.records", "Records that could not be stored", Backlog::quarantined);
        gauge("expired.records", "Records that Kafka dropped before they were read", Backlog::expired);
        gauge("oldest.unsent.seconds", "Age of the oldest unsent batch", Backlog::oldestUnsentSeconds);
        gauge("last.success.timestamp.seconds", "When a mail was last sent", Backlog::lastSentEpochSecond);
        Gauge.builder("pinback.digest.database.up", () -> latest == null ? 0 : 1)
                .description("Whether the last reading of the backlog succeeded")
                .register(meters);
    }

    @Scheduled(every = "10s", concurrentExecution = SKIP)
    void refreshIfDue() {
        if (nextReading.passed()) {
            long start = System.nanoTime();
            refresh();
            Duration took = Duration.ofNanos(System.nanoTime() - start);
            nextReading = Deadline.in(latest == null ? Duration.ZERO : took.multipliedBy(WAIT_TO_READING_RATIO));
        }
    }

    void refresh() {
        try {
            latest = jdbi.withHandle(Backlog::read);
            failures.recovered();
        } catch (JdbiException e) {
            latest = null;
            failures.failed(e);
        }
    }

    private void gauge(String name, String description, ToLongFunction<Backlog> figure) {
        Gauge.builder("pinback.digest." + name, () -> {
                    Backlog backlog = latest;
                    return backlog == null ? Double.NaN : (double) figure.applyAsLong(backlog);
                })
                .description(description)
                .register(meters);
    }
}

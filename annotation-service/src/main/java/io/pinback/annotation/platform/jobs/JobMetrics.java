package io.pinback.annotation.platform.jobs;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import org.jdbi.v3.core.JdbiException;

/** The meters of one kind of job. The backlog is sampled on a timer, so that a scrape never waits for the database. */
final class JobMetrics {
    private static final JobQueue.Backlog UNKNOWN = new JobQueue.Backlog(Double.NaN, Double.NaN);

    private final String kind;
    private final Counter ok;
    private final Counter failed;
    private volatile JobQueue.Backlog backlog = UNKNOWN;

    JobMetrics(String kind, MeterRegistry meters) {
        this.kind = kind;
        Tags tags = Tags.of("kind", kind);
        ok = meters.counter("pinback.jobs.attempts", tags.and("outcome", "ok"));
        failed = meters.counter("pinback.jobs.attempts", tags.and("outcome", "failed"));
        meters.gauge("pinback.jobs.waiting", tags, this, metrics -> metrics.backlog.waiting());
        meters.gauge("pinback.jobs.oldest.seconds", tags, this, metrics -> metrics.backlog.oldestSeconds());
    }

    void count(JobResult result) {
        (result instanceof JobResult.Failed ? failed : ok).increment();
    }

    void sample(JobQueue queue) {
        try {
            backlog = queue.backlogOf(kind);
        } catch (JdbiException databaseDown) {
            backlog = UNKNOWN;
        }
    }
}

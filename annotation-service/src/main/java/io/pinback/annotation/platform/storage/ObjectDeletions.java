package io.pinback.annotation.platform.storage;

import io.pinback.annotation.platform.config.StorageSettings;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.jobs.Job;
import io.pinback.annotation.platform.jobs.JobKind;
import io.pinback.annotation.platform.jobs.JobQueue;
import io.pinback.annotation.platform.jobs.JobResult;
import io.pinback.annotation.platform.jobs.RetrySchedule;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;

/** Deletes the objects that no row names. Triggers queue the job when a file lets go of its object. */
@Singleton
class ObjectDeletions extends JobKind {
    private static final String KIND = "object_deletion";
    private static final Logger LOG = Logger.getLogger(ObjectDeletions.class);
    private static final int AT_A_TIME = 100;
    private static final Duration LONGER_THAN_ANY_UPLOAD = Duration.ofMinutes(15);
    private static final Duration AFTER_OUTAGE = Duration.ofMinutes(2);

    private final List<String> refusals = new ArrayList<>();
    private final StorageSettings settings;
    private final Bucket bucket;
    private final JobQueue jobs;

    ObjectDeletions(StorageSettings settings, Bucket bucket, JobQueue jobs) {
        super(KIND, new RetrySchedule(100, Duration.ofDays(1), Duration.ofDays(1)));
        this.settings = settings;
        this.bucket = bucket;
        this.jobs = jobs;
    }

    /** Commits at once, to outlast a crash or a rollback. A trigger removes the job when a file takes the object. */
    @Transactional(Transactional.TxType.NOT_SUPPORTED)
    void scheduleUnlessTaken(String key) {
        jobs.add(KIND, key, LONGER_THAN_ANY_UPLOAD);
    }

    @Override
    protected int capacity() {
        return settings.bucket().isPresent() && !bucket.isPaused() ? AT_A_TIME : 0;
    }

    /** A policy that forbids deletion refuses every object, so the log gets one line for many. */
    @Override
    protected void afterRound(boolean foundNone) {
        if (!refusals.isEmpty()) {
            LOG.warnf(
                    "The bucket refused %d deletions, which are tried again tomorrow: %s",
                    refusals.size(), refusals.get(0));
            refusals.clear();
        }
    }

    /** The time to keep an object counts here, so that a change of the setting also holds for what already waits. */
    @Override
    protected List<Long> next(Handle db, int limit) {
        Duration keep = settings.bucket().orElseThrow().keepDeleted();
        return db.select("""
                select id from job where kind = ? and due_at <= now() and first_due_at <= now() - ?::interval
                order by first_due_at limit ? for update skip locked
                """, KIND, keep.toString(), limit).mapTo(Long.class).list();
    }

    @Override
    protected JobResult run(Job job) {
        try {
            Optional<String> refusal = bucket.delete(job.key());
            if (refusal.isEmpty()) {
                return new JobResult.Done();
            }
            refusals.add(refusal.get());
            return new JobResult.Failed("The bucket refused.");
        } catch (Refusal outage) {
            return new JobResult.Unfinished(AFTER_OUTAGE);
        }
    }
}

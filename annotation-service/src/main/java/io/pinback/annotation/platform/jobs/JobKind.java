package io.pinback.annotation.platform.jobs;

import java.util.List;
import org.jdbi.v3.core.Handle;

/** What is particular to one kind of job. Each kind has a thread of its own, which makes all of these calls. */
public abstract class JobKind {
    final String name;
    final RetrySchedule retries;

    /** The name stands in the table and in the metrics. */
    protected JobKind(String name, RetrySchedule retries) {
        this.name = name;
        this.retries = retries;
    }

    /** Runs outside any transaction. An exception counts as a failure. */
    protected abstract JobResult run(Job job) throws InterruptedException;

    /** How many this replica may lease now. They run one after another, unless they return {@link JobResult.Awaiting}. */
    protected int capacity() {
        return 1;
    }

    /** The ids of the due jobs to start next, at most that many. They are leased in the same transaction. */
    protected List<Long> next(Handle db, int limit) {
        return db.select("""
                select id from job where kind = ? and due_at <= now() order by due_at limit ? for update skip locked
                """, name, limit).mapTo(Long.class).list();
    }

    /** Called after each look at the queue, once the jobs that it found have run. */
    protected void afterRound(boolean foundNone) {}
}

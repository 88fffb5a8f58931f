package io.pinback.annotation.support;

import static org.awaitility.Awaitility.await;

import io.agroal.api.AgroalDataSource;
import io.quarkus.arc.Arc;

/** Postgres's own count of deadlocks, which also has those of background work, and those that a retry has hidden. */
public final class Deadlocks {
    private Deadlocks() {}

    public static long during(Runnable work) {
        long before = soFar();
        work.run();
        return soFar() - before;
    }

    /** A connection may keep its statistics to itself for ten seconds, but hands them in as it closes. */
    private static long soFar() {
        String now = Rows.select("select clock_timestamp()").get(0);
        Arc.container().select(AgroalDataSource.class).get().flush(AgroalDataSource.FlushMode.GRACEFUL);
        await().until(() -> Rows.select("""
                select pid from pg_stat_activity
                where datname = current_database() and backend_type = 'client backend' and backend_start < ?::timestamptz
                """, now).isEmpty());
        return Long.parseLong(Rows.select("select deadlocks from pg_stat_database where datname = current_database()")
                .get(0));
    }
}

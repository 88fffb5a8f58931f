package io.pinback.annotation.platform.outbox;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** The relay's statements. Each commits by itself, so no transaction or lock waits for Kafka. */
@ApplicationScoped
class OutboxTable {
    /** The lease outlasts the producer's delivery timeout. If this replica dies, its rows are due again after it. */
    private static final String CLAIM = """
            with claimed as (
                update outbox set retry_at = now() + interval '15 seconds'
                where id = any (array(select id from outbox where retry_at is null
                                      order by retry_at, id limit :fresh for update skip locked)
                             || array(select id from outbox where retry_at <= now()
                                      order by retry_at, id limit :retries for update skip locked))
                returning *)
            select * from claimed order by id
            """;

    /** The jitter parts rows that failed together, in case one of them was the cause. */
    private static final String POSTPONE = """
            update outbox
            set failures = failures + 1, last_error = :error,
                retry_at = now() + power(2, least(failures + 1, 5)) * (1 + random()) / 2 * interval '1 second'
            where id = any (:ids)
            """;

    private final Jdbi jdbi;

    OutboxTable(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Takes up to so many rows that nobody has tried, and up to so many that are due for another attempt. */
    List<OutboxRow> claim(int fresh, int retries) {
        return jdbi.withHandle(db -> db.createQuery(CLAIM)
                .bind("fresh", fresh)
                .bind("retries", retries)
                .map((row, context) -> new OutboxRow(
                        row.getLong("id"),
                        row.getString("record_key"),
                        row.getString("payload"),
                        row.getString("traceparent"),
                        row.getInt("failures")))
                .list());
    }

    void delete(List<Long> ids) {
        jdbi.useHandle(db -> db.createUpdate("delete from outbox where id = any (:ids)")
                .bindArray("ids", Long.class, ids)
                .execute());
    }

    /** For a second or two at first, doubling to about half a minute. No row is ever given up. */
    void postpone(List<Long> ids, String error) {
        jdbi.useHandle(db -> db.createUpdate(POSTPONE)
                .bindArray("ids", Long.class, ids)
                .bind("error", error)
                .execute());
    }
}

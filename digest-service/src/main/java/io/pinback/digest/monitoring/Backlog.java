package io.pinback.digest.monitoring;

import io.pinback.digest.mailserver.Pause;
import io.pinback.digest.mailserver.ServerStateRow;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * The work that is waiting, for all replicas together.
 *
 * @param expired the records that Kafka dropped before they were read, since the database was made
 * @param oldestUnsentSeconds zero if no batch is unsent
 * @param lastSentEpochSecond zero if no sent batch is on record
 * @param pause null unless sending is paused
 */
public record Backlog(
        long pending,
        long unsent,
        long failed,
        long quarantined,
        long expired,
        long oldestUnsentSeconds,
        long lastSentEpochSecond,
        @Nullable Pause pause) {

    private static final String READ = """
            select (select count(*) from item where batch_key is null and skip_reason is null),
                   count(*),
                   (select count(*) from batch where state = 'failed'),
                   (select count(*) from quarantine),
                   (select coalesce(sum(expired_records), 0) from topic_partition),
                   floor(extract(epoch from now() - min(sealed_at)))::bigint,
                   (select extract(epoch from max(finished_at))::bigint from batch where state = 'sent')
            from unsent_batches""";

    public static Backlog read(Handle db) {
        Pause pause = ServerStateRow.read(db).state().pause();
        return db.createQuery(READ)
                .map((row, context) -> new Backlog(
                        row.getLong(1),
                        row.getLong(2),
                        row.getLong(3),
                        row.getLong(4),
                        row.getLong(5),
                        row.getLong(6),
                        row.getLong(7),
                        pause))
                .one();
    }
}

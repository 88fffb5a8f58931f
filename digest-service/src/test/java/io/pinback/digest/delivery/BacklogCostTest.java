package io.pinback.digest.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.digest.mail.Digest;
import io.pinback.digest.mailserver.ServerStateRow;
import io.pinback.digest.testing.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Test;

/** Each backlog is rolled back, so the running service never sees it. */
@QuarkusTest
class BacklogCostTest extends ServiceTest {
    @Inject
    Claims claims;

    @Test
    void theServersStateIsReadWithoutReadingABacklogThatTheStatisticsDoNotKnowOf() {
        sql("vacuum analyze batch");
        jdbi.useTransaction(db -> {
            addBatches(db, 2000, 1);
            db.execute("update mail_server set failed_batches = array(select key from batch limit 2)");
            long before = batchesRead(db);

            ServerStateRow.read(db);

            assertThat(batchesRead(db) - before).isEqualTo(2);
            db.rollback();
        });
    }

    @Test
    void aClaimOfHugeDigestsStopsAtWhatFitsTheHeap() {
        jdbi.useTransaction(db -> {
            addBatches(db, 40, Digest.MOST_ENTRIES);

            assertThat(claims.take(40).batches()).hasSize(Claims.MOST_ENTRIES / Digest.MOST_ENTRIES);

            db.rollback();
        });
    }

    private static void addBatches(Handle db, int batches, int itemsEach) {
        db.execute("""
                insert into recipient (id, version, email, name, time_zone, cadence, daily_at, replies)
                select 'user/' || n, 1, n || '@example.test', 'Reviewer', 'UTC', 'hourly', '08:00', true
                from generate_series(1, ?) n""", batches);
        db.execute("""
                insert into batch (key, recipient_id, window_end, items, time_zone, cadence)
                select gen_random_uuid(), id, now(), ?, 'UTC', 'hourly' from recipient""", itemsEach);
        db.execute("""
                insert into item (event_id, subject_id, sequence, kind, recipient_id, recipient_version, happened_at,
                                  received_at, actor_name, project_id, project_name, project_url, place_id, place_name,
                                  subject_text, subject_url, batch_key, section, subject_type)
                select gen_random_uuid(), row_number() over (), 2, 'resolution', recipient_id, 1, now(), now(),
                       'Agent', 1, 'Shop', 'https://example.test', 'screenshot/1', '/pay', 'Too faint',
                       'https://example.test', key, 'resolutions', 'annotation'
                from batch, generate_series(1, ?)""", itemsEach);
    }

    private static long batchesRead(Handle db) {
        return db.select("select seq_tup_read + idx_tup_fetch from pg_stat_xact_user_tables where relname = 'batch'")
                .mapTo(Long.class)
                .one();
    }
}

package io.pinback.digest.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.digest.delivery.DigestRows;
import io.pinback.digest.domain.Cadence;
import io.pinback.digest.kind.Subject;
import io.pinback.digest.mail.Composer;
import io.pinback.digest.rules.Preferences;
import io.pinback.digest.rules.Rules;
import io.pinback.digest.rules.ThreadRows;
import io.pinback.digest.rules.Verdict;
import io.pinback.digest.testing.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.config.ConfigProvider;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

/** Migrates what format 2 stored, and what it kept of format 1, in a schema of its own. */
@QuarkusTest
class Format2RowsTest extends ServiceTest {

    private static final String SCHEMA = "format_2";
    private static final String LAST_MIGRATION_OF_FORMAT_2 = "9";
    private static final UUID FAILED = new UUID(0, 1);
    private static final UUID OF_FORMAT_1 = new UUID(0, 2);

    private static final String BATCHES = """
            insert into batch (key, author_id, window_end, state, resolutions, replies, approvals, projects, time_zone,
                               cadence, first_layout)
            values (:failed, 'user/1', now(), 'failed', 1, 0, 2, 1, 'UTC', 'hourly', false),
                   (:old, 'user/1', now() - interval '1 hour', 'unsent', 2, 2, 0, 1, 'UTC', 'hourly', true)""";

    /** Annotation 7 and approval 7 share their number. The last three are pending. */
    private static final String ITEMS = """
            insert into item (annotation_id, sequence, kind, annotation_text, body_id, body, note_id, note, wont_fix,
                              section, batch_key, event_id, recipient_id, recipient_version, happened_at, received_at,
                              actor_id, actor_name, project_id, project_name, project_url, place_id, place_name,
                              annotation_url)
            select stored.*, gen_random_uuid(), 'user/1', 1, now(), now(), 'user/2', 'Zoë', 1, 'Shop',
                   'https://pinback.test/projects/1', 'decks', 'Decks', 'https://pinback.test/'
            from (values (7, 3, 'resolution', 'Trop pâle', 70, 'It is our colour', 71, 'Won''t fix', true,
                          'resolutions', :failed),
                         (-7, 1, 'approval', 'Pitch', null, null, 0, 'Délai', true, 'approvals', :failed),
                         (-8, 1, 'approval', 'Roadmap', null, null, 0, null, false, 'approvals', :failed),
                         (9, 2, 'resolution', 'Old', null, 'Déjà fait', null, null, false, null, :old),
                         (12, 2, 'resolution', 'Edited', 120, 'Corrigé', null, null, false, null, :old),
                         (10, 2, 'reply', 'Older', null, 'Première', null, null, false, null, :old),
                         (10, 3, 'reply', 'Older', null, 'Deuxième', null, null, false, null, :old),
                         (11, 2, 'resolution', 'Deleted', null, null, 110, null, false, null, null),
                         (-11, 2, 'stale_approval', 'Kept', null, null, 0, null, false, null, null),
                         (11, 3, 'deletion', null, null, null, null, null, false, null, null)) stored""";

    @Inject
    Flyway flyway;

    @Inject
    Composer composer;

    @Test
    void batchesReadAsTheyWereSealedAndPendingItemsAreJudgedByTheirOwnSubject() {
        migrateTo(LAST_MIGRATION_OF_FORMAT_2);
        try (Handle db = Jdbi.open(setting("jdbc.url"), setting("username"), setting("password"))) {
            db.execute("set search_path = " + SCHEMA);
            for (String rows : List.of(BATCHES, ITEMS)) {
                db.createUpdate(rows)
                        .bind("failed", FAILED)
                        .bind("old", OF_FORMAT_1)
                        .execute();
            }
            db.execute("update item set skip_reason = 'not_news' where kind = 'deletion'");

            migrateTo("latest");

            assertThat(db.select("select items from batch").mapTo(Integer.class).list())
                    .containsExactlyInAnyOrder(3, 4);
            assertThat(text(db, FAILED))
                    .containsSubsequence(
                            "1 annotation resolved", "Trop pâle", "our colour", "Won't fix, decided by Zoë")
                    .containsSubsequence("2 approval updates", "Pitch", "Délai", "Approved despite blockers by Zoë")
                    .containsSubsequence("Roadmap", "Approved by Zoë", "You approved this.");
            assertThat(text(db, OF_FORMAT_1))
                    .containsSubsequence(
                            "Déjà fait",
                            "Resolved by Zoë",
                            "Corrigé",
                            "Resolved by Zoë",
                            "2 new replies",
                            "Première",
                            "Deuxième");
            assertThat(listedWhenTheWindowCloses(db)).containsExactly(new Subject(Subject.Type.APPROVAL, 11));
            assertThat(db.select("select subject_id from item where subject_type = 'approval'")
                            .mapTo(Long.class)
                            .list())
                    .containsExactlyInAnyOrder(7L, 8L, 11L);
        } finally {
            sql("drop schema " + SCHEMA + " cascade");
        }
    }

    private String text(Handle db, UUID batch) {
        return composer.compose(DigestRows.read(db, List.of(batch)).get(batch)).text();
    }

    private static List<Subject> listedWhenTheWindowCloses(Handle db) {
        ThreadRows.Facts<String> pending = ThreadRows.pending(db, List.of("user/1"));
        var wantsAll = new Preferences(true, false, Cadence.HOURLY, true, true);
        return Verdict.only(
                        Verdict.Listed.class, Rules.ALL.judge(wantsAll, pending.itemsOf("user/1"), pending.histories()))
                .stream()
                .map(listed -> listed.item().event().subject())
                .toList();
    }

    private void migrateTo(String version) {
        Flyway.configure()
                .configuration(flyway.getConfiguration())
                .dataSource(setting("jdbc.url"), setting("username"), setting("password"))
                .schemas(SCHEMA)
                .target(version)
                .load()
                .migrate();
    }

    private static String setting(String name) {
        return ConfigProvider.getConfig().getValue("quarkus.datasource." + name, String.class);
    }
}

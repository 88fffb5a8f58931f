package io.pinback.annotation.content.quota;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.eclipse.microprofile.config.Config;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QuotaMigrationTest {
    private static final String SCHEMA = "before_quotas";

    /** Each kind of file adds one digit to the first project's total. */
    private static final String FILES = """
            insert into person (email, name) values ('zoe@example.test', 'Zoë');
            insert into project (name) values ('Café'), ('Thé');
            insert into page (project_id, name, name_key) values (1, 'a', 'a');
            insert into screenshot (project_id, page_id, title, version, status) values (1, 1, 'a', 1, 'READY');
            insert into image (screenshot_id, viewport, status, format) values (1, 'DESKTOP', 'READY', 'PNG'), (1, 'MOBILE', 'READY', 'PNG');
            insert into image_content values (1, 'o', repeat('p', 10)::bytea);
            insert into object_deletion (key, due_at) values ('sha-1', now()), ('sha-2', now());
            insert into image_content (image_id, original_key, preview_key) values (2, 'sha-1', 'sha-2');
            insert into element_map (image_id) values (1);
            insert into element values (1, 1, repeat('s', 60), 'p', '€', null, 0, 0, 1, 1);
            insert into annotation (project_id, person_id, text, type, screenshot_id) values (1, 1, 'a', 'POINT', 1);
            insert into entry (annotation_id, person_id, action) values (1, 1, 'COMMENT');
            insert into reply_image (entry_id, format, original) values (1, 'PNG', repeat('r', 1000)::bytea);
            insert into deck (project_id, slug, version, title, date, tags, visibility, slide_count, cover)
                values (1, 'a', 1, 'a', current_date, '{}', 'PUBLIC', 1, repeat('c', 10000)::bytea);
            insert into deck_version (project_id, upload_name) values (1, 'a');
            insert into deck_upload_part values (1, 0, repeat('u', 100000)::bytea);
            insert into deck_content (project_id, sha256, size) values (1, 'a', 10000000), (2, 'a', 7);
            insert into slide (version_id, position, picture_sha256, artwork_id, layout, words, findings, picture)
                values (1, 1, 'a', 1, '', '', '', repeat('s', 1000000)::bytea);
            """;

    @Inject
    Flyway flyway;

    @Inject
    Config settings;

    @Test
    void whatWasStoredBeforeQuotasIsCountedAndObjectsAwaitTheirSizes() {
        migrateTo("23");
        try (Handle db = Jdbi.open(setting("jdbc.url"), setting("username"), setting("password"))) {
            db.execute("set search_path = " + SCHEMA);
            try {
                db.createScript(FILES).execute();

                migrateTo("25");

                assertThat(db.select("select bytes from project_use order by project_id")
                                .mapTo(Long.class))
                        .containsExactly(11_111_111L, 7L);
                assertThat(db.select("select id from file_size where bytes is null")
                                .mapTo(Long.class))
                        .containsExactly(2L, 2L);
            } finally {
                db.execute("drop schema " + SCHEMA + " cascade");
            }
        }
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

    private String setting(String name) {
        return settings.getValue("quarkus.datasource." + name, String.class);
    }
}

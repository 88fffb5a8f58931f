package io.pinback.annotation.review.placement;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Rows;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.postgresql.ds.PGSimpleDataSource;

@QuarkusTest
class FollowedPinsMigrationTest {
    private static final String FORMAT_2 = "23";

    private final PGSimpleDataSource database = new PGSimpleDataSource();

    @BeforeEach
    void createDatabase() {
        Rows.change("create database followed_pins");
        Config config = ConfigProvider.getConfig();
        database.setUrl(config.getValue("quarkus.datasource.jdbc.url", String.class));
        config.getOptionalValue("quarkus.datasource.username", String.class).ifPresent(database::setUser);
        config.getOptionalValue("quarkus.datasource.password", String.class).ifPresent(database::setPassword);
        database.setDatabaseName("followed_pins");
    }

    @AfterEach
    void dropDatabase() {
        Rows.change("drop database followed_pins with (force)");
    }

    @Test
    void onlyPinsThatShowTheirFixOnAPageThatWaitsForNothingHaveSettled() {
        migrateTo(FORMAT_2);
        Jdbi.create(database).useHandle(db -> db.createScript("""
                insert into person (email, name) values ('zoe@example.test', 'Zoë');
                insert into project (name) values ('Café');
                insert into page (project_id, name, name_key) values (1, 'Done', 'done'), (1, 'Waiting', 'waiting');
                insert into placement_task (page_id) values (2);
                insert into screenshot (project_id, page_id, title, version, status)
                select 1, page, 'Look', version, 'READY' from generate_series(1, 2) page, generate_series(1, 2) version
                order by page, version;
                insert into annotation (project_id, person_id, type, text, status, screenshot_id, latest_screenshot_id)
                values (1, 1, 'POINT', 'settled', 'RESOLVED', 1, 2), (1, 1, 'POINT', 'open', 'OPEN', 1, 2),
                       (1, 1, 'POINT', 'just resolved', 'RESOLVED', 1, 2), (1, 1, 'POINT', 'newest', 'RESOLVED', 2, null),
                       (1, 1, 'POINT', 'waiting', 'RESOLVED', 3, 4);
                insert into entry (annotation_id, person_id, action, created_at)
                select id, 1, 'RESOLVED', now() - interval '1 hour' * (text <> 'just resolved')::int
                from annotation where status = 'RESOLVED';
                """).execute());

        migrateTo("latest");

        assertThat(select("select text from annotation where following_page_id is null"))
                .containsExactly("settled");
        assertThat(select("select key from job where kind = 'placement'")).containsExactly("2");
    }

    private void migrateTo(String version) {
        Flyway.configure()
                .dataSource(database)
                .locations("filesystem:src/main/resources/db/migration")
                .target(version)
                .load()
                .migrate();
    }

    private List<String> select(String query) {
        return Jdbi.create(database)
                .withHandle(db -> db.select(query).mapTo(String.class).list());
    }
}

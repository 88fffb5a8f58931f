package io.pinback.annotation.platform.db;

import static io.pinback.postgres.migration.GarbledText.garble;
import static io.pinback.testing.Samples.TEXT;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.postgres.migration.GarbledColumns;
import io.quarkus.test.TestTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

@QuarkusTest
class GarbledColumnsTest {
    @Inject
    Jdbi jdbi;

    @Test
    @TestTransaction
    void aTableOfSeveralBatchesIsRepairedAndCountedWhereTheConditionHolds() {
        jdbi.useHandle(db -> {
            db.execute("create temporary table note (id integer, body text)");
            db.execute("insert into note select n, ? || n from generate_series(1, 5000) n", garble(TEXT));
            var columns = new GarbledColumns(db);

            columns.repair("note", "body", "id > 1500");

            assertThat(columns.changed()).isEqualTo(3500);
            assertThat(db.select(
                                    "select count(*) from note where body = case when id > 1500 then ? else ? end || id",
                                    TEXT,
                                    garble(TEXT))
                            .mapTo(Long.class)
                            .one())
                    .isEqualTo(5000);
        });
    }
}

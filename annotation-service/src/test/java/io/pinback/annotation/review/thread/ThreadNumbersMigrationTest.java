package io.pinback.annotation.review.thread;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.EarlierSchema;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ThreadNumbersMigrationTest {
    @Test
    void aThreadWithoutANumberGetsItsIdIfThatFitsAndTheOthersKeepTheirs() {
        try (var schema = new EarlierSchema(23)) {
            schema.db.createScript("""
                    insert into person (email, name) values ('zoe@example.test', 'Zoë');
                    insert into project (name) values ('Café');
                    insert into annotation (project_id, person_id, type, path, text, number)
                    values (1, 1, 'CODE', 'a.js', 'Größe', 7), (1, 1, 'CODE', 'a.js', 'Höhe', null);
                    insert into thread_counter values (1, null, 7);
                    insert into annotation (id, project_id, person_id, type, path, text) overriding system value
                    values (5000000000, 1, 1, 'CODE', 'a.js', 'After a restore');
                    """).execute();

            schema.migrateTo(38);

            assertThat(schema.db
                            .select("select number from annotation order by id")
                            .mapTo(Integer.class)
                            .list())
                    .containsExactly(7, 2, 8);
        }
    }
}

package io.pinback.annotation.review.thread;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.EarlierSchema;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

/** Format 1 stored no outcomes, and format 2 guessed them from the notes. */
@QuarkusTest
class OutcomeMigrationTest {
    private static final String FORMAT_2 = """
            insert into person (email, name) values ('zoe@example.test', 'Zoë'), ('ana@example.test', 'Ana');
            insert into project (name) values ('Café');
            insert into annotation (project_id, person_id, type, path, status, outcome, text, entry_count, sequence)
            select 1, 1, 'CODE', 'a.js', 'RESOLVED', 'WONT_FIX', thread.* from (values
                ('answered', 2, 3), ('plain', 1, 2), ('plain, after a reply by someone else', 2, 3),
                ('answered, and the reply deleted', 1, 4), ('plain, reopened and answered', 4, 5)) thread;
            insert into entry (annotation_id, person_id, action, body) values
                (1, 2, 'COMMENT', 'C’est voulu'), (1, 2, 'RESOLVED', 'Won''t fix'),
                (2, 2, 'RESOLVED', 'Won''t fix'),
                (3, 1, 'COMMENT', 'Alors ?'), (3, 2, 'RESOLVED', 'Won''t fix'),
                (4, 2, 'RESOLVED', 'Won''t fix'),
                (5, 2, 'RESOLVED', 'Won''t fix'), (5, 1, 'REOPENED', 'Si'),
                (5, 2, 'COMMENT', 'C’est voulu'), (5, 2, 'RESOLVED', 'Won''t fix');
            update entry set outcome = 'WONT_FIX' where action = 'RESOLVED';
            """;

    @Test
    void onlyAnAnswerStaysDeclined() {
        try (var schema = new EarlierSchema(23)) {
            schema.db.createScript(FORMAT_2).execute();

            schema.migrateTo(35);

            assertThat(schema.db.select("""
                            select concat(text, ': ', outcome, ' ',
                                          array(select outcome from entry where annotation_id = a.id and action = 'RESOLVED' order by id))
                            from annotation a order by id
                            """).mapTo(String.class).list())
                    .containsExactly(
                            "answered: WONT_FIX {WONT_FIX}",
                            "plain:  {NULL}",
                            "plain, after a reply by someone else:  {NULL}",
                            "answered, and the reply deleted: WONT_FIX {WONT_FIX}",
                            "plain, reopened and answered: WONT_FIX {NULL,WONT_FIX}");
        }
    }
}

package io.pinback.annotation.review.marker;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.review.marker.scan.Marker;
import io.pinback.annotation.review.marker.scan.MarkerScanner;
import io.pinback.annotation.support.EarlierSchema;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Format 1 stored no outline with a marker, and the hash of only its last response. */
@QuarkusTest
class OutlineMigrationTest {
    private static final String SOURCE = """
            // @agent-response: Of the marker above
            sum();
            // @feedback: Round
            /* @Agent-Response:  Voilà,   5 € */
            // @agent-response: Done
            // @agent-response: Done
            // @agent-response: 完了
            """;

    @Test
    void theResponsesInAnExcerptAreNotNewAfterTheUpgrade() {
        Marker marker = MarkerScanner.scan("a.js", SOURCE).markers().get(0);
        List<String> hashes = ResponseHistory.hashes(marker.responses());
        try (var schema = new EarlierSchema(33)) {
            schema.db.execute("alter table marker drop constraint marker_annotation_id_fkey");
            schema.db.execute("""
                    insert into marker (annotation_id, source, repository, name, text_hash, subject_hash, neighbours_hash,
                                        line, excerpt_line, excerpt, response_hashes, code_lines, elisions, open_braces)
                    select id, '', '', 'Round', '', '', '', 3, 1, ?, array[?], outline, outline, outline
                    from (values (1, null), (2, 7)) as synced (id, outline)
                    """, marker.surroundings().excerpt(), hashes.get(3));

            schema.migrateTo(37);

            assertThat(hashesOf(schema, 0)).containsExactlyInAnyOrderElementsOf(hashes);
            assertThat(hashesOf(schema, 7)).containsExactly(hashes.get(3));
        }
    }

    private static List<String> hashesOf(EarlierSchema schema, int codeLines) {
        return schema.db
                .select("select unnest(response_hashes) from marker where code_lines = ?", codeLines)
                .mapTo(String.class)
                .list();
    }
}

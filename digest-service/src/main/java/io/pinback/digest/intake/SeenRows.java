package io.pinback.digest.intake;

import io.pinback.digest.database.Columns;
import io.pinback.digest.intake.Event.Position;
import io.pinback.digest.intake.Event.ThreadsSeen;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** How far people have read. The highest sequence wins, in whatever order the events come. */
final class SeenRows {

    private static final String SAVE = """
            insert into seen (recipient_id, annotation_id, sequence)
            select person, annotation, max(sequence)
            from unnest(:person, :annotation::bigint[], :sequence::bigint[]) as new (person, annotation, sequence)
            group by person, annotation
            on conflict (recipient_id, annotation_id) do update set sequence = excluded.sequence, recorded_at = now()
            where excluded.sequence > seen.sequence""";

    private record Seen(String personId, Position upTo) {}

    private SeenRows() {}

    static void save(Handle db, List<ThreadsSeen> events) {
        List<Seen> rows = events.stream()
                .flatMap(event -> event.threads().stream()
                        .map(upTo -> new Seen(event.recipient().id(), upTo)))
                .toList();
        if (!rows.isEmpty()) {
            Columns.of(rows, db.createUpdate(SAVE))
                    .with("person", Seen::personId)
                    .with("annotation", row -> row.upTo().annotationId())
                    .with("sequence", row -> row.upTo().sequence())
                    .bound()
                    .execute();
        }
    }
}

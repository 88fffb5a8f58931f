package io.pinback.digest.intake;

import static java.util.stream.Collectors.toMap;

import io.pinback.digest.database.Columns;
import io.pinback.digest.intake.Event.Change;
import io.pinback.digest.intake.Event.Correction;
import io.pinback.digest.intake.Event.TextId;
import io.pinback.digest.kind.Subject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/**
 * Edits and deletions in annotations' threads. Each overwrites its text in every stored item, and is remembered for the
 * records that come late. The lock on the thread's author keeps other intake away. Sealing may hold other recipients'
 * items, and should that ever deadlock, the side that Postgres stops tries again.
 */
final class CorrectionRows {

    /** A deletion is final. Otherwise the highest sequence wins. */
    private static final String SAVE = """
            insert into correction (annotation_id, comment_id, sequence, text, mentioned)
            select distinct on (annotation_id, comment_id)
                   annotation_id, comment_id, sequence, text, string_to_array(mentioned, ' ')
            from unnest(:annotation::bigint[], :comment::bigint[], :sequence::bigint[], :text, :mentioned)
                 as new (annotation_id, comment_id, sequence, text, mentioned)
            order by annotation_id, comment_id, text is null desc, sequence desc
            on conflict (annotation_id, comment_id) do update
            set sequence = excluded.sequence, text = excluded.text, mentioned = excluded.mentioned, recorded_at = now()
            where correction.text is not null and (excluded.text is null or excluded.sequence > correction.sequence)""";

    private static final String ERASE_THREADS = """
            with deleted as (
                select array(select annotation_id from correction
                             where annotation_id = any(:annotation::bigint[]) and comment_id = 0 and text is null) as ids),
            edits as (
                update correction set text = null
                where annotation_id = any((select ids from deleted)::bigint[]) and text is not null)
            update item
            set subject_text = null, body = null, note = null,
                place_id = '', place_name = '(deleted)', place_detail = null
            where subject_type = 'annotation' and subject_id = any((select ids from deleted)::bigint[])
              and (coalesce(subject_text, body, note) is not null or place_id <> '')""";

    private static final String OVERWRITE = """
            update item set %1$s = c.text
            from correction c
            where c.annotation_id = any(:annotation::bigint[]) and item.subject_id = any(:annotation::bigint[])
              and item.subject_type = 'annotation' and c.annotation_id = item.subject_id and c.comment_id = %2$s
              and item.%1$s is not null
              and (c.text is null or (c.sequence > item.sequence and c.text <> item.%1$s))""";

    private static final List<String> APPLY = List.of(
            ERASE_THREADS,
            OVERWRITE.formatted("subject_text", "0"),
            OVERWRITE.formatted("body", "item.body_id"),
            OVERWRITE.formatted("note", "item.note_id"));

    private static final String READ = """
            select c.* from unnest(:annotation) as thread (id),
                            lateral (select * from correction where annotation_id = thread.id offset 0) c""";

    private CorrectionRows() {}

    /** Applies the corrections among the changes, and returns all that their threads have had. */
    static Corrections apply(Handle db, List<Change> changes) {
        List<Correction> corrections = changes.stream()
                .map(Change::correction)
                .filter(Objects::nonNull)
                .toList();
        if (!corrections.isEmpty()) {
            save(db, corrections);
        }
        Set<Long> annotations = Change.subjectIds(changes, Subject.Type.ANNOTATION);
        return new Corrections(Columns.of(annotations, db.createQuery(READ))
                .withNumbers("annotation", id -> id)
                .bound()
                .map((row, context) -> Map.entry(
                        new TextId(Subject.annotation(row.getLong("annotation_id")), row.getLong("comment_id")),
                        new Corrections.Newest(row.getLong("sequence"), row.getString("text"))))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    private static void save(Handle db, List<Correction> corrections) {
        Columns.of(corrections, db.createUpdate(SAVE))
                .with("annotation", c -> c.id().subject().id())
                .with("comment", c -> c.id().commentId())
                .with("sequence", Correction::sequence)
                .with("text", Correction::text)
                .with("mentioned", c -> String.join(" ", c.mentioned()))
                .bound()
                .execute();
        for (String statement : APPLY) {
            Columns.of(corrections, db.createUpdate(statement))
                    .with("annotation", c -> c.id().subject().id())
                    .bound()
                    .execute();
        }
    }
}

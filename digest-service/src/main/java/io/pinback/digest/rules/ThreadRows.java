package io.pinback.digest.rules;

import static io.pinback.digest.database.Timestamps.instant;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import io.pinback.digest.database.Columns;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.Why;
import io.pinback.digest.kind.Kind;
import io.pinback.digest.kind.Section;
import io.pinback.digest.kind.Subject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;

/**
 * Reads the stored facts that the {@link Rules} judge by. A thread's history is its author's items, and is read once
 * for all recipients, so the cost does not grow with the thread's audience.
 */
public final class ThreadRows {

    /** How many items a caller should judge at once, so that a few huge digests cannot fill the heap. */
    public static final int ITEMS_IN_A_CHUNK = 5_000;

    /** The items of some people or batches, and the histories of their threads. */
    public record Facts<K>(Map<K, List<Item>> items, Map<Subject, List<ThreadEvent>> histories) {

        public List<Item> itemsOf(K key) {
            return items.getOrDefault(key, List.of());
        }
    }

    /** The comment that an event writes, or 0 for the annotation's own text. An item with a note only quotes its reply. */
    private static final String TEXT_ID = "coalesce(i.note_id, i.body_id, 0)";

    private static final String EVENT =
            "i.event_id, i.subject_id, i.sequence, i.kind, i.actor_id, i.body_id, " + TEXT_ID + " as text_id";

    /** "offset 0" holds the planner to one index lookup for each row, whatever its statistics say of a queue. */
    private static final String ITEMS = """
            select chosen.id as chosen, %s, i.recipient_id, i.project_id, i.for_author, i.why, i.section, i.received_at,
                   i.subject_text is null as erased,
                   case when coalesce(i.section = 'mentions', i.mentioned)
                        then coalesce((select i.recipient_id = any(c.mentioned) from correction c
                                       where i.subject_type = 'annotation' and c.annotation_id = i.subject_id
                                         and c.comment_id = %s), true)
                   end as mentioned,
                   i.subject_type = 'annotation'
                       and i.sequence <= (select sequence from seen
                                          where recipient_id = i.recipient_id and annotation_id = i.subject_id) as seen,
                   i.recipient_version <= (select recipient_version from revocation
                                           where recipient_id = i.recipient_id and project_id = i.project_id) as revoked
            from unnest(:id) as chosen (id), lateral (select * from item where %s offset 0) i""";

    private static final String PENDING =
            ITEMS.formatted(EVENT, TEXT_ID, "recipient_id = chosen.id and batch_key is null and skip_reason is null");
    private static final String SEALED = ITEMS.formatted(EVENT, TEXT_ID, "batch_key = chosen.id::uuid");

    /** By id alone, as the index is. The events of another type's subject with that id are grouped apart, and unused. */
    private static final String HISTORIES = """
            select %s
            from unnest(:id) as thread (id),
                 lateral (select * from item where subject_id = thread.id and for_author offset 0) i""".formatted(EVENT);

    private ThreadRows() {}

    /** By recipient. */
    public static Facts<String> pending(Handle db, List<String> recipientIds) {
        return read(db, PENDING, recipientIds, id -> id);
    }

    /** By batch. */
    public static Facts<UUID> inBatches(Handle db, List<UUID> keys) {
        return read(db, SEALED, keys, UUID::fromString);
    }

    private static <K> Facts<K> read(Handle db, String query, List<K> ids, Function<String, K> parseId) {
        Map<K, List<Item>> items = Columns.of(ids, db.createQuery(query))
                .with("id", id -> id)
                .bound()
                .map((row, context) -> Map.entry(parseId.apply(row.getString("chosen")), item(row)))
                .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toList())));
        Set<Long> subjectIds = items.values().stream()
                .flatMap(List::stream)
                .map(item -> item.event().subject().id())
                .collect(toSet());
        return new Facts<>(
                items,
                Columns.of(subjectIds, db.createQuery(HISTORIES))
                        .withNumbers("id", id -> id)
                        .bound()
                        .map((row, context) -> event(row))
                        .collect(groupingBy(ThreadEvent::subject)));
    }

    private static Item item(ResultSet row) throws SQLException {
        return new Item(
                event(row),
                row.getString("recipient_id"),
                row.getLong("project_id"),
                row.getBoolean("for_author"),
                row.getBoolean("mentioned"),
                EnumCodes.parseNullable(Why.class, row.getString("why")),
                row.getBoolean("seen"),
                row.getBoolean("revoked"),
                row.getBoolean("erased"),
                EnumCodes.parseNullable(Section.class, row.getString("section")),
                instant(row, "received_at"));
    }

    private static ThreadEvent event(ResultSet row) throws SQLException {
        Kind kind = EnumCodes.parse(Kind.class, row.getString("kind"));
        return new ThreadEvent(
                row.getObject("event_id", UUID.class),
                new Subject(kind.subjectType(), row.getLong("subject_id")),
                row.getLong("sequence"),
                kind,
                row.getString("actor_id"),
                kind.textType() == Kind.TextType.NONE ? null : row.getLong("text_id"),
                row.getObject("body_id", Long.class));
    }
}

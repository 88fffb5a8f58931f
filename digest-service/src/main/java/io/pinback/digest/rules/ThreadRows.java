package io.pinback.digest.rules;

import static io.pinback.digest.database.Timestamps.instant;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import io.pinback.digest.database.Columns;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.ItemKind;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;

/** Reads the stored facts that the {@link Rules} judge by: every item of the threads in question. */
public final class ThreadRows {

    /** How many items a caller should judge at once, so that a few huge digests cannot fill the heap. */
    public static final int ITEMS_IN_A_CHUNK = 5_000;

    /** "offset 0" holds the planner to one index lookup for each row, whatever its statistics say of a queue. */
    private static final String THREADS = """
            select chosen.id as chosen, i.event_id, i.author_id, i.project_id, i.annotation_id, i.sequence, i.kind,
                   i.received_at, i.batch_key,
                   i.actor_id = i.author_id as by_author,
                   i.batch_key is null and i.skip_reason is null as pending,
                   i.author_version <= (select author_version from revocation
                                        where author_id = i.author_id and project_id = i.project_id) as revoked
            from unnest(:id) as chosen (id),
                 lateral (select distinct annotation_id, author_id from item where %s) thread,
                 lateral (select * from item where annotation_id = thread.annotation_id offset 0) i
            where i.author_id = thread.author_id""";

    private static final String PENDING =
            THREADS.formatted("author_id = chosen.id and batch_key is null and skip_reason is null");
    private static final String SEALED = THREADS.formatted("batch_key = chosen.id::uuid");

    private ThreadRows() {}

    /** By author, the threads that have a pending item. */
    public static Map<String, List<Item>> withPendingItems(Handle db, List<String> authorIds) {
        return read(db, PENDING, authorIds, id -> id);
    }

    /** By batch, the threads that have an item in it. */
    public static Map<UUID, List<Item>> inBatches(Handle db, List<UUID> keys) {
        return read(db, SEALED, keys, UUID::fromString);
    }

    private static <K> Map<K, List<Item>> read(Handle db, String query, List<K> ids, Function<String, K> parseId) {
        return Columns.of(ids, db.createQuery(query))
                .with("id", id -> id)
                .bound()
                .map((row, context) -> Map.entry(parseId.apply(row.getString("chosen")), item(row)))
                .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toList())));
    }

    private static Item item(ResultSet row) throws SQLException {
        return new Item(
                row.getObject("event_id", UUID.class),
                row.getString("author_id"),
                row.getLong("project_id"),
                row.getLong("annotation_id"),
                row.getLong("sequence"),
                EnumCodes.parse(ItemKind.class, row.getString("kind")),
                row.getBoolean("by_author"),
                row.getBoolean("revoked"),
                row.getBoolean("pending"),
                row.getObject("batch_key", UUID.class),
                instant(row, "received_at"));
    }
}

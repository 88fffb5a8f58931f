package io.pinback.digest.window;

import static io.pinback.digest.database.Timestamps.instant;
import static io.pinback.digest.database.Timestamps.instantOrNull;
import static java.util.stream.Collectors.groupingBy;

import io.pinback.digest.database.Columns;
import io.pinback.digest.domain.Cadence;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.ItemKind;
import io.pinback.digest.domain.Schedule;
import io.pinback.digest.domain.Zones;
import io.pinback.digest.rules.Item;
import io.pinback.digest.rules.Preferences;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** What sealing reads. */
final class DueRows {

    private static final String LOCK = """
            select id from author where due_at <= :now order by due_at limit :limit for update skip locked""";

    /** Apart from the locking, so that it sees all that the lock's last holder committed. */
    private static final String AUTHORS = """
            select id, email is not null as has_address, cadence, replies, daily_at, time_zone, flushed_at,
                   last_window_end,
                   (select extract(epoch from now() - sealed_at)::bigint from batch
                    where author_id = author.id and state = 'unsent') as unsent_seconds,
                   (select count(*) from item
                    where author_id = author.id and batch_key is null and skip_reason is null) as pending_items
            from author where id = any(:id)""";

    /** "offset 0" holds the planner to one index lookup for each row, whatever its statistics say of a queue. */
    private static final String THREADS = """
            select i.event_id, i.author_id, i.project_id, i.annotation_id, i.sequence, i.kind, i.received_at,
                   i.actor_id = i.author_id as by_author,
                   i.batch_key is null and i.skip_reason is null as pending,
                   i.author_version <= (select author_version from revocation
                                        where author_id = i.author_id and project_id = i.project_id) as revoked
            from unnest(:id) as due (id),
            lateral (select distinct annotation_id from item
                     where author_id = due.id and batch_key is null and skip_reason is null) thread,
            lateral (select * from item where annotation_id = thread.annotation_id offset 0) i
            where i.author_id = due.id""";

    private DueRows() {}

    /** Locks authors who are due and whom no other replica holds. */
    static List<DueAuthor> lock(Handle db, Instant now, int limit, Duration window) {
        List<String> ids = db.createQuery(LOCK)
                .bind("now", now)
                .bind("limit", limit)
                .mapTo(String.class)
                .list();
        if (ids.isEmpty()) {
            return List.of();
        }
        return Columns.of(ids, db.createQuery(AUTHORS))
                .with("id", id -> id)
                .bound()
                .map((row, context) -> author(row, window))
                .list();
    }

    /** By author, every item of each thread that has a pending one. */
    static Map<String, List<Item>> threads(Handle db, List<DueAuthor> authors) {
        return Columns.of(authors, db.createQuery(THREADS))
                .with("id", DueAuthor::id)
                .bound()
                .map((row, context) -> item(row))
                .collect(groupingBy(Item::authorId));
    }

    private static DueAuthor author(ResultSet row, Duration window) throws SQLException {
        Cadence cadence = EnumCodes.parse(Cadence.class, row.getString("cadence"));
        LocalTime dailyAt = row.getObject("daily_at", LocalTime.class);
        Long unsentSeconds = row.getObject("unsent_seconds", Long.class);
        return new DueAuthor(
                row.getString("id"),
                new Preferences(row.getBoolean("has_address"), cadence, row.getBoolean("replies")),
                Schedule.of(cadence, dailyAt, Zones.orUtc(row.getString("time_zone")), window),
                instantOrNull(row, "flushed_at"),
                instantOrNull(row, "last_window_end"),
                unsentSeconds == null ? null : Duration.ofSeconds(unsentSeconds),
                row.getInt("pending_items"));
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
                instant(row, "received_at"));
    }
}

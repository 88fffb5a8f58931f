package io.pinback.digest.window;

import static io.pinback.digest.database.Timestamps.instantOrNull;

import io.pinback.digest.database.Columns;
import io.pinback.digest.domain.Schedule;
import io.pinback.digest.domain.Zones;
import io.pinback.digest.rules.Preferences;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import org.jdbi.v3.core.Handle;

/** Finds and locks the recipients whom sealing must check. */
final class DueRows {

    private static final String LOCK = """
            select id from recipient where due_at <= :now order by due_at limit :limit for update skip locked""";

    /** A separate statement from the locking, so that it sees all that the lock's last holder committed. */
    private static final String RECIPIENTS = """
            select id, email, is_blocked(email), cadence, replies, skip_seen, daily_at, time_zone, flushed_at,
                   last_window_end,
                   (select extract(epoch from now() - min(sealed_at))::bigint from batch
                    where recipient_id = recipient.id and state = 'unsent') as unsent_seconds,
                   (select count(*) from item
                    where recipient_id = recipient.id and batch_key is null and skip_reason is null) as pending_items
            from recipient where id = any(:id)""";

    private DueRows() {}

    /** Locks recipients who are due and whom no other replica holds. */
    static List<DueRecipient> lock(Handle db, Instant now, int limit, Duration window) {
        List<String> ids = db.createQuery(LOCK)
                .bind("now", now)
                .bind("limit", limit)
                .mapTo(String.class)
                .list();
        if (ids.isEmpty()) {
            return List.of();
        }
        return Columns.of(ids, db.createQuery(RECIPIENTS))
                .with("id", id -> id)
                .bound()
                .map((row, context) -> recipient(row, window))
                .list();
    }

    private static DueRecipient recipient(ResultSet row, Duration window) throws SQLException {
        Preferences preferences = Preferences.of(row);
        LocalTime dailyAt = row.getObject("daily_at", LocalTime.class);
        Long unsentSeconds = row.getObject("unsent_seconds", Long.class);
        return new DueRecipient(
                row.getString("id"),
                preferences,
                Schedule.of(preferences.cadence(), dailyAt, Zones.orUtc(row.getString("time_zone")), window),
                instantOrNull(row, "flushed_at"),
                instantOrNull(row, "last_window_end"),
                unsentSeconds == null ? null : Duration.ofSeconds(unsentSeconds),
                row.getInt("pending_items"));
    }
}

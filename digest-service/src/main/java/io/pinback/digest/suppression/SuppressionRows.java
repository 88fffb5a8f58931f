package io.pinback.digest.suppression;

import static io.pinback.digest.database.Timestamps.instant;
import static java.util.Comparator.comparing;

import io.pinback.blockedaddresses.BlockCause;
import io.pinback.blockedaddresses.BlockChange;
import io.pinback.blockedaddresses.BlockReason;
import io.pinback.digest.database.Columns;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jdbi.v3.core.Handle;

/**
 * Writes the table of blocked addresses, which queries ask through {@code is_blocked(email)}. A change that is made here
 * is timed after the one that it replaces, even if that came from a clock that is ahead.
 */
public final class SuppressionRows {

    private static final String ADOPT = """
            insert into suppression as old (address, changed_at, reason, source, status)
            values (:address, :at::timestamptz, :reason, :source, :status)
            on conflict (address) do update
            set changed_at = excluded.changed_at, reason = excluded.reason, source = excluded.source,
                status = excluded.status, unpublished = false
            where (excluded.changed_at, coalesce(excluded.reason, 'lift'))
                > (old.changed_at, coalesce(old.reason, 'lift'))""";

    private static final String BLOCK = """
            insert into suppression as old (address, changed_at, reason, source, status, unpublished)
            values (lower(?), now(), ?, ?, ?, true)
            on conflict (address) do update
            set changed_at = greatest(now(), old.changed_at + interval '1 microsecond'), reason = excluded.reason,
                source = excluded.source, status = excluded.status, unpublished = true
            where old.reason is null""";

    private static final String LIFT = """
            update suppression
            set changed_at = greatest(now(), changed_at + interval '1 microsecond'), reason = null, source = null,
                status = null, unpublished = true
            where address = lower(?) and reason is not null""";

    /** A row that has changed again meanwhile is left for the next round. */
    private static final String MARK_PUBLISHED = """
            update suppression set unpublished = false
            where address = any(array(select address from suppression
                                      join unnest(:address, :at::timestamptz[]) as sent (address, changed_at)
                                      using (address, changed_at)
                                      for update of suppression skip locked))""";

    private SuppressionRows() {}

    /** Keeps those of annotation-service's changes that are their address's latest. Locks in one order for all. */
    public static void adopt(Handle db, List<BlockChange> changes) {
        changes.stream()
                .sorted(comparing(BlockChange::address))
                .forEach(change ->
                        db.createUpdate(ADOPT).bindMap(change.fields()).execute());
    }

    /** Changes nothing if the address is blocked already. */
    public static void block(Handle db, String address, BlockCause cause) {
        db.execute(BLOCK, address, cause.reason().code(), cause.source(), cause.status());
    }

    /** False if the address was not blocked. */
    public static boolean lift(Handle db, String address) {
        return db.execute(LIFT, address) == 1;
    }

    static List<BlockChange> unpublished(Handle db, int limit) {
        return db.select("select * from suppression where unpublished order by changed_at limit ?", limit)
                .map((row, context) -> change(row))
                .list();
    }

    static void markPublished(Handle db, List<BlockChange> changes) {
        Columns.of(changes, db.createUpdate(MARK_PUBLISHED))
                .with("address", BlockChange::address)
                .with("at", BlockChange::at)
                .bound()
                .execute();
    }

    private static BlockChange change(ResultSet row) throws SQLException {
        String reason = row.getString("reason");
        BlockCause cause = reason == null
                ? null
                : new BlockCause(
                        BlockReason.ofCode(reason).orElseThrow(), row.getString("source"), row.getString("status"));
        return new BlockChange(row.getString("address"), instant(row, "changed_at"), cause);
    }
}

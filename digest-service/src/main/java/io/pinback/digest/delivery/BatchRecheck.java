package io.pinback.digest.delivery;

import io.pinback.digest.database.Columns;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.SkipReason;
import io.pinback.digest.kind.Section;
import io.pinback.digest.rules.Preferences;
import io.pinback.digest.rules.Rules;
import io.pinback.digest.rules.ThreadRows;
import io.pinback.digest.rules.Verdict;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/**
 * Judges batches again just before an attempt, by the rules and the facts that sealing uses. Items that would no longer
 * be listed are dropped, and nothing is added. A batch that the server may have accepted keeps its content, so that a
 * repeat is the same mail: it is sent whole, or cancelled if {@link Rules#OPT_OUTS} leave nothing of it.
 */
final class BatchRecheck {

    private static final String BATCHES = """
            select b.key, b.items, may_be_accepted(b), r.email, r.cadence, r.replies, r.skip_seen, is_blocked(r.email)
            from batch b, lateral (select * from recipient where id = b.recipient_id offset 0) r
            where b.key = any(:key::uuid[])""";

    /** The items of a batch that is cancelled stay in it, for its preview, and are pruned with it. */
    private static final String SKIP_ITEMS = """
            update item
            set skip_reason = new.reason,
                batch_key = case when :cancelled then batch_key end,
                skipped_at = case when not :cancelled then now() end
            from unnest(:id::uuid[], :recipient, :reason) as new (id, recipient_id, reason)
            where item.event_id = new.id and item.recipient_id = new.recipient_id""";

    private static final String MOVE_ITEMS = """
            update item set section = new.section
            from unnest(:id::uuid[], :recipient, :section) as new (id, recipient_id, section)
            where item.event_id = new.id and item.recipient_id = new.recipient_id""";

    private static final String CANCEL = """
            update batch set state = 'cancelled', problem = ?, finished_at = now(), claim = null, lease_until = null
            where key = ?""";

    private record Batch(UUID key, int items, boolean mayBeAccepted, Preferences recipient) {}

    private final Handle db;
    private final Set<UUID> cancelled = new HashSet<>();
    private final Map<SkipReason, Integer> skipped = new EnumMap<>(SkipReason.class);

    private BatchRecheck(Handle db) {
        this.db = db;
    }

    /** The caller must hold the batches' row locks. */
    static BatchRecheck run(Handle db, List<UUID> keys) {
        BatchRecheck recheck = new BatchRecheck(db);
        List<Batch> chunk = new ArrayList<>();
        int items = 0;
        for (Batch batch : read(db, keys)) {
            chunk.add(batch);
            items += batch.items();
            if (items >= ThreadRows.ITEMS_IN_A_CHUNK) {
                recheck.judge(chunk);
                chunk.clear();
                items = 0;
            }
        }
        recheck.judge(chunk);
        return recheck;
    }

    boolean cancelled(UUID key) {
        return cancelled.contains(key);
    }

    /** How many items were skipped for each reason. */
    Map<SkipReason, Integer> skipped() {
        return skipped;
    }

    private void judge(List<Batch> batches) {
        ThreadRows.Facts<UUID> sealed =
                ThreadRows.inBatches(db, batches.stream().map(Batch::key).toList());
        for (Batch batch : batches) {
            Rules rules = batch.mayBeAccepted() ? Rules.OPT_OUTS : Rules.ALL;
            List<Verdict> verdicts = rules.judge(batch.recipient(), sealed.itemsOf(batch.key()), sealed.histories());
            if (!batch.mayBeAccepted() || verdicts.stream().allMatch(Verdict.Skipped.class::isInstance)) {
                apply(batch.key(), verdicts);
            }
        }
    }

    private void apply(UUID key, List<Verdict> verdicts) {
        List<Verdict.Skipped> dropped = Verdict.only(Verdict.Skipped.class, verdicts);
        List<Verdict.Listed> kept = Verdict.only(Verdict.Listed.class, verdicts);
        List<Verdict.Listed> noLongerMentions = kept.stream()
                .filter(listed -> listed.item().section() == Section.MENTIONS && listed.section() != Section.MENTIONS)
                .toList();
        if (dropped.isEmpty() && noLongerMentions.isEmpty()) {
            return;
        }
        move(noLongerMentions);
        Columns.of(dropped, db.createUpdate(SKIP_ITEMS).bind("cancelled", kept.isEmpty()))
                .with("id", verdict -> verdict.item().event().id())
                .with("recipient", verdict -> verdict.item().recipientId())
                .with("reason", verdict -> EnumCodes.of(verdict.reason()))
                .bound()
                .execute();
        dropped.forEach(verdict -> skipped.merge(verdict.reason(), 1, Integer::sum));
        if (kept.isEmpty()) {
            cancel(
                    key,
                    Collections.min(
                            dropped.stream().map(Verdict.Skipped::reason).toList()));
        } else {
            db.execute("update batch set items = ? where key = ?", kept.size(), key);
        }
    }

    private void move(List<Verdict.Listed> moved) {
        Columns.of(moved, db.createUpdate(MOVE_ITEMS))
                .with("id", verdict -> verdict.item().event().id())
                .with("recipient", verdict -> verdict.item().recipientId())
                .with("section", verdict -> EnumCodes.of(verdict.section()))
                .bound()
                .execute();
    }

    private void cancel(UUID key, SkipReason reason) {
        db.execute(CANCEL, EnumCodes.of(reason), key);
        cancelled.add(key);
    }

    private static List<Batch> read(Handle db, List<UUID> keys) {
        return Columns.of(keys, db.createQuery(BATCHES))
                .with("key", key -> key)
                .bound()
                .map((row, context) -> batch(row))
                .list();
    }

    private static Batch batch(ResultSet row) throws SQLException {
        return new Batch(
                row.getObject("key", UUID.class),
                row.getInt("items"),
                row.getBoolean("may_be_accepted"),
                Preferences.of(row));
    }
}

package io.pinback.digest.window;

import io.pinback.digest.database.Columns;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.SkipReason;
import io.pinback.digest.kind.Section;
import io.pinback.digest.rules.Item;
import io.pinback.digest.rules.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** What sealing writes: three statements, however many recipients. */
final class SealedRows {

    private static final String ADD_BATCHES = """
            insert into batch (key, recipient_id, window_end, items, time_zone, cadence, unsubscribe_url, settings_url)
            select new.*, r.time_zone, r.cadence, r.unsubscribe_url, r.settings_url
            from unnest(:key::uuid[], :recipient, :end::timestamptz[], :items) as new (key, recipient_id),
                 lateral (select * from recipient where id = new.recipient_id offset 0) r""";

    private static final String SETTLE_ITEMS = """
            update item
            set batch_key = new.batch_key, skip_reason = new.skip_reason,
                skipped_at = case when new.skip_reason is not null then now() end,
                section = new.section, after_resolution = new.after_resolution,
                body = case when not new.shows_own_reply then body end
            from unnest(:id::uuid[], :recipient, :batch::uuid[], :skip, :section, :afterResolution, :showsOwnReply)
                 as new (id, recipient_id, batch_key, skip_reason, section, after_resolution, shows_own_reply)
            where item.event_id = new.id and item.recipient_id = new.recipient_id""";

    private static final String RESCHEDULE = """
            update recipient
            set due_at = new.due_at, last_window_end = coalesce(new.window_end, last_window_end)
            from unnest(:id, :due::timestamptz[], :end::timestamptz[]) as new (id, due_at, window_end)
            where recipient.id = new.id""";

    private record Sealed(String recipientId, NewBatch batch) {}

    private record Settled(
            Item item,
            @Nullable UUID batch,
            @Nullable SkipReason skip,
            @Nullable Section section,
            boolean afterResolution,
            boolean showsOwnReply) {}

    private SealedRows() {}

    static void write(Handle db, List<SealingPlan> plans) {
        List<Sealed> batches = new ArrayList<>();
        List<Settled> items = new ArrayList<>();
        for (SealingPlan plan : plans) {
            NewBatch batch = plan.batch();
            if (batch != null) {
                batches.add(new Sealed(plan.recipientId(), batch));
            }
            plan.verdicts().forEach(verdict -> items.add(settled(verdict, batch == null ? null : batch.key())));
        }
        Columns.of(batches, db.createUpdate(ADD_BATCHES))
                .with("key", row -> row.batch().key())
                .with("recipient", Sealed::recipientId)
                .with("end", row -> row.batch().windowEnd())
                .withNumbers("items", row -> row.batch().items())
                .bound()
                .execute();
        Columns.of(items, db.createUpdate(SETTLE_ITEMS))
                .with("id", row -> row.item().event().id())
                .with("recipient", row -> row.item().recipientId())
                .with("batch", Settled::batch)
                .with("skip", row -> EnumCodes.ofNullable(row.skip()))
                .with("section", row -> EnumCodes.ofNullable(row.section()))
                .withFlags("afterResolution", Settled::afterResolution)
                .withFlags("showsOwnReply", Settled::showsOwnReply)
                .bound()
                .execute();
        Columns.of(plans, db.createUpdate(RESCHEDULE))
                .with("id", SealingPlan::recipientId)
                .with("due", SealingPlan::dueAt)
                .with("end", plan -> plan.batch() == null ? null : plan.batch().windowEnd())
                .bound()
                .execute();
    }

    private static Settled settled(Verdict verdict, @Nullable UUID batch) {
        if (verdict instanceof Verdict.Listed listed) {
            return new Settled(
                    listed.item(), batch, null, listed.section(), listed.afterResolution(), listed.showsOwnReply());
        }
        return new Settled(verdict.item(), null, ((Verdict.Skipped) verdict).reason(), null, false, false);
    }
}

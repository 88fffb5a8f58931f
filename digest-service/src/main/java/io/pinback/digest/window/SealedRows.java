package io.pinback.digest.window;

import io.pinback.digest.database.Columns;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.rules.Item;
import io.pinback.digest.rules.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** What sealing writes: three statements, however many authors. */
final class SealedRows {

    private static final String ADD_BATCHES = """
            insert into batch (key, author_id, window_end, resolutions, replies, projects, time_zone, cadence,
                               unsubscribe_url, settings_url)
            select new.*, a.time_zone, a.cadence, a.unsubscribe_url, a.settings_url
            from unnest(:key::uuid[], :author, :end::timestamptz[], :resolutions::int[], :replies::int[],
                        :projects::int[]) as new (key, author_id),
            lateral (select * from author where id = new.author_id offset 0) a""";

    private static final String SETTLE_ITEMS = """
            update item
            set batch_key = new.batch_key, skip_reason = new.skip_reason,
                skipped_at = case when new.skip_reason is not null then now() end,
                body = case when new.reply is null then body
                            else (select body from item where event_id = new.reply) end,
                body_by = case when new.reply is null then body_by
                               else (select body_by from item where event_id = new.reply) end
            from unnest(:id::uuid[], :batch::uuid[], :skip, :reply::uuid[]) as new (id, batch_key, skip_reason, reply)
            where item.event_id = new.id""";

    private static final String RESCHEDULE = """
            update author
            set due_at = new.due_at, last_window_end = coalesce(new.window_end, last_window_end)
            from unnest(:id, :due::timestamptz[], :end::timestamptz[]) as new (id, due_at, window_end)
            where author.id = new.id""";

    private record Sealed(String authorId, NewBatch batch) {}

    private record Settled(
            UUID id,
            @Nullable UUID batch,
            @Nullable String skip,
            @Nullable UUID reply) {}

    private SealedRows() {}

    static void write(Handle db, List<SealingPlan> plans) {
        List<Sealed> batches = new ArrayList<>();
        List<Settled> items = new ArrayList<>();
        for (SealingPlan plan : plans) {
            NewBatch batch = plan.batch();
            if (batch != null) {
                batches.add(new Sealed(plan.authorId(), batch));
            }
            plan.verdicts().forEach(verdict -> items.add(settled(verdict, batch == null ? null : batch.key())));
        }
        Columns.of(batches, db.createUpdate(ADD_BATCHES))
                .with("key", row -> row.batch().key())
                .with("author", Sealed::authorId)
                .with("end", row -> row.batch().windowEnd())
                .with("resolutions", row -> row.batch().counts().resolutions())
                .with("replies", row -> row.batch().counts().replies())
                .with("projects", row -> row.batch().counts().projects())
                .bound()
                .execute();
        Columns.of(items, db.createUpdate(SETTLE_ITEMS))
                .with("id", Settled::id)
                .with("batch", Settled::batch)
                .with("skip", Settled::skip)
                .with("reply", Settled::reply)
                .bound()
                .execute();
        Columns.of(plans, db.createUpdate(RESCHEDULE))
                .with("id", SealingPlan::authorId)
                .with("due", SealingPlan::dueAt)
                .with("end", plan -> plan.batch() == null ? null : plan.batch().windowEnd())
                .bound()
                .execute();
    }

    private static Settled settled(Verdict verdict, @Nullable UUID batch) {
        UUID id = verdict.item().eventId();
        if (verdict instanceof Verdict.Skipped skipped) {
            return new Settled(id, null, EnumCodes.of(skipped.reason()), null);
        }
        Item reply = ((Verdict.Listed) verdict).laterReply();
        return new Settled(id, batch, null, reply == null ? null : reply.eventId());
    }
}

package io.pinback.digest.erasure;

import io.pinback.loops.Loops;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * Erases from what is already stored, a slice of the items at a time. It reads them all in the background, since an
 * index by project or by actor would slow intake for the sake of a rare event.
 */
@Singleton
class Sweeper {

    static final int ITEMS_IN_A_SLICE = 10_000;

    private static final Duration IDLE = Duration.ofSeconds(1);
    private static final UUID FIRST_ID = new UUID(0, 0);
    private static final UUID LAST_ID = new UUID(-1, -1);

    private static final String NEXT = """
            select id, done_through from erasure_sweep where due_at <= now() order by done_through is null, id
            limit 1 for update skip locked""";

    /** One sweep applies every erasure, so it replaces all other sweeps that are due. */
    private static final String DROP_OTHERS = """
            delete from erasure_sweep
            where id in (select id from erasure_sweep where due_at <= now() and done_through is null and id <> ?
                         for update skip locked)""";

    private static final String END_OF_SLICE = """
            select event_id from item where event_id > ? order by event_id offset ? limit 1""";

    /** A quarantined record is deleted whole, since its bytes cannot be parsed to erase only a part. */
    private static final String QUARANTINE = """
            delete from quarantine q
            where project_id <@ (select deleted_ids('project'))
               or approval_id <@ (select deleted_ids('approval') + deleted_ids('approval_reason'))
               or exists (select from recipient where id = any(q.people) and erased)
               or exists (select from correction c
                          where c.annotation_id = q.annotation_id and c.comment_id in (0, q.comment_id, q.reply_id)
                            and (c.text is null or c.sequence > q.sequence))""";

    private record Sweep(long id, @Nullable UUID doneThrough) {}

    private final Jdbi jdbi;

    Sweeper(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    void onStart(@Observes StartupEvent start, Loops loops) {
        loops.start("erasing", () -> jdbi.inTransaction(Sweeper::step));
    }

    private static Duration step(Handle db) {
        db.execute(QUARANTINE);
        Optional<Sweep> due = db.select(NEXT)
                .map((row, context) -> new Sweep(row.getLong("id"), row.getObject("done_through", UUID.class)))
                .findOne();
        due.ifPresent(sweep -> advance(db, sweep));
        return due.isPresent() ? Duration.ZERO : IDLE;
    }

    private static void advance(Handle db, Sweep sweep) {
        if (sweep.doneThrough() == null) {
            db.execute(DROP_OTHERS, sweep.id());
            Copies.eraseRecipients(db);
            Copies.eraseAddresses(db);
        }
        UUID from = sweep.doneThrough() == null ? FIRST_ID : sweep.doneThrough();
        UUID through = db.select(END_OF_SLICE, from, ITEMS_IN_A_SLICE)
                .mapTo(UUID.class)
                .findOne()
                .orElse(LAST_ID);
        Copies.eraseItems(
                db,
                "item.event_id between :from and :through",
                update -> update.bind("from", from).bind("through", through));
        if (through.equals(LAST_ID)) {
            db.execute("delete from erasure_sweep where id = ?", sweep.id());
        } else {
            db.execute("update erasure_sweep set done_through = ? where id = ?", through, sweep.id());
        }
    }
}

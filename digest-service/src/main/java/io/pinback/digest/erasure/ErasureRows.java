package io.pinback.digest.erasure;

import io.pinback.digest.database.Columns;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** Intake's part in erasing: it remembers each erasure, and applies it to the records that come after it. */
public final class ErasureRows {

    private static final String ADD_DELETED = """
            insert into deletion (kind, ids) values (?, int8range(?, ?, '[]')) on conflict do nothing""";

    private static final String ADD_ADDRESS = """
            insert into forgotten_address as old (sha256, forgotten_at) values (?, ?)
            on conflict (sha256) do update set forgotten_at = greatest(old.forgotten_at, excluded.forgotten_at)""";

    private static final String ADD_SWEEPS = """
            insert into erasure_sweep (due_at) values (now()), (now() + ?::interval + interval '1 minute')""";

    /** As a subquery, the array of people spares the planner an estimate for each of them. */
    private static final String ANY_ERASED = """
            select exists (select from unnest(:project) id where id <@ (select deleted_ids('project')))
                or exists (select from unnest(:approval) id
                           where id <@ (select deleted_ids('approval') + deleted_ids('approval_reason')))
                or exists (select from recipient where erased and id = any((select :person)::text[]))
                or exists (select from unnest(:notUser) id
                           where number_of('guest', id) <@ (select deleted_ids('guest'))
                              or number_of('agent', id) <@ (select deleted_ids('agent')))""";

    private ErasureRows() {}

    /**
     * Asks for two sweeps. The second is for what other replicas were storing or sending during the first.
     *
     * @param lease the longest that a send can be in flight
     */
    public static void save(Handle db, List<Erasure> erasures, Duration lease) {
        for (Erasure erasure : erasures) {
            if (erasure instanceof Erasure.Deleted deleted) {
                db.execute(ADD_DELETED, deleted.kind(), deleted.firstId(), deleted.lastId());
            } else if (erasure instanceof Erasure.OfAddress address) {
                db.execute(ADD_ADDRESS, address.sha256(), address.at());
            } else if (erasure instanceof Erasure.OfRecipient recipient) {
                db.execute("update recipient set erased = true where id = ?", recipient.id());
            }
        }
        if (!erasures.isEmpty()) {
            db.execute(ADD_SWEEPS, lease.toString());
        }
    }

    /** Whether any of these has been erased. For nearly every poll, this query is the only cost of erasure. */
    public static boolean anyAmong(Handle db, Set<Long> projects, Set<Long> approvals, Set<String> people) {
        var query = db.createQuery(ANY_ERASED);
        Columns.of(projects, query).withNumbers("project", id -> id);
        Columns.of(approvals, query).withNumbers("approval", id -> id);
        Columns.of(people, query).with("person", id -> id);
        Columns.of(people.stream().filter(id -> !id.startsWith("user/")).toList(), query)
                .with("notUser", id -> id);
        return query.mapTo(Boolean.class).one();
    }

    /** Applies every erasure to what these events have just stored. */
    public static void applyTo(Handle db, Collection<UUID> events) {
        Copies.eraseRecipients(db);
        Copies.eraseItems(
                db,
                "item.event_id = any(:event::uuid[])",
                update -> Columns.of(events, update).with("event", id -> id));
    }
}

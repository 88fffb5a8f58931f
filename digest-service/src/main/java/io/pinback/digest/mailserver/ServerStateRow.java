package io.pinback.digest.mailserver;

import static io.pinback.digest.database.Timestamps.instant;
import static io.pinback.digest.database.Timestamps.instantOrNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * The stored {@link ServerState}.
 *
 * @param now when it was read
 */
public record ServerStateRow(ServerState state, Instant now) {

    /**
     * A batch that has ended meanwhile no longer says anything about the server. Each is looked up by its key alone: given
     * the state too, the planner reads every unsent batch whenever its statistics date from an empty queue.
     */
    private static final String READ = """
            select *, clock_timestamp() as now,
                   array(select k from unnest(failed_batches) k
                         where (select state from batch where key = k) = 'unsent') as failed,
                   array(select k from unnest(refused_batches) k
                         where (select state from batch where key = k) = 'unsent') as refused
            from mail_server""";

    private static final String WRITE = """
            update mail_server
            set failed_batches = :failed::uuid[], refused_batches = :refused::uuid[],
                failing_since = :failingSince, outage_ended_at = :outageEndedAt, last_refusal_at = :lastRefusalAt,
                accepted_started_at = :acceptedStartedAt, accepted_at = :acceptedAt,
                retracted_code = :retractedCode, retracted_at = :retractedAt,
                paused_since = :pausedSince, pause_reply = :reply, probe_rounds = :rounds,
                next_probe_at = :nextProbeAt, probe_untried = :untriedNext""";

    public static ServerStateRow read(Handle db) {
        return db.createQuery(READ)
                .map((row, context) ->
                        new ServerStateRow(new ServerState(run(row), evidence(row), pause(row)), instant(row, "now")))
                .one();
    }

    /** Reads in a separate statement after locking, so that it sees all that the lock's last holder committed. */
    public static ServerStateRow lock(Handle db) {
        db.execute("select from mail_server for update");
        return read(db);
    }

    /** The caller must hold the {@linkplain #lock lock}. */
    public static void write(Handle db, ServerState state) {
        Optional<Pause> pause = Optional.ofNullable(state.pause());
        db.createUpdate(WRITE)
                .bindArray("failed", String.class, texts(state.run().failed()))
                .bindArray("refused", String.class, texts(state.run().refused()))
                .bind("failingSince", state.run().since())
                .bind("outageEndedAt", state.run().outageEndedAt())
                .bind("lastRefusalAt", state.evidence().lastRefusalAt())
                .bind("acceptedStartedAt", state.evidence().acceptedStartedAt())
                .bind("acceptedAt", state.evidence().acceptedAt())
                .bind("retractedCode", state.evidence().retractedCode())
                .bind("retractedAt", state.evidence().retractedAt())
                .bindByType("pausedSince", pause.map(Pause::since).orElse(null), Instant.class)
                .bind("reply", pause.map(Pause::reply).orElse(null))
                .bind("rounds", pause.map(Pause::rounds).orElse(null))
                .bindByType("nextProbeAt", pause.map(Pause::nextProbeAt).orElse(null), Instant.class)
                .bind("untriedNext", pause.map(Pause::untriedNext).orElse(null))
                .execute();
    }

    /** For the autoscaler alone, which adds no replica while the server asks for less. */
    public static void noteThrottling(Handle db) {
        db.execute("update mail_server set throttled_at = now() where throttled_at < now() - interval '10 seconds'");
    }

    private static FailureRun run(ResultSet row) throws SQLException {
        return new FailureRun(
                keys(row, "failed"),
                keys(row, "refused"),
                instant(row, "failing_since"),
                instant(row, "outage_ended_at"));
    }

    private static RefusalEvidence evidence(ResultSet row) throws SQLException {
        return new RefusalEvidence(
                instant(row, "last_refusal_at"),
                instant(row, "accepted_started_at"),
                instant(row, "accepted_at"),
                row.getString("retracted_code"),
                instant(row, "retracted_at"));
    }

    private static @Nullable Pause pause(ResultSet row) throws SQLException {
        Instant since = instantOrNull(row, "paused_since");
        return since == null
                ? null
                : new Pause(
                        since,
                        row.getString("pause_reply"),
                        row.getInt("probe_rounds"),
                        instant(row, "next_probe_at"),
                        row.getBoolean("probe_untried"));
    }

    private static List<String> texts(Set<UUID> keys) {
        return keys.stream().map(UUID::toString).toList();
    }

    private static Set<UUID> keys(ResultSet row, String column) throws SQLException {
        return Set.of((UUID[]) row.getArray(column).getArray());
    }
}

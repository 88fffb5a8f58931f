package io.pinback.digest.delivery;

import static io.pinback.digest.database.Timestamps.instantOrNull;

import io.pinback.digest.domain.SkipReason;
import io.pinback.digest.mail.Digest;
import io.pinback.digest.mailserver.BatchHistory;
import io.pinback.digest.mailserver.BatchRefusal;
import io.pinback.digest.mailserver.Pause;
import io.pinback.digest.mailserver.Probe;
import io.pinback.digest.mailserver.ProbeChoice;
import io.pinback.digest.mailserver.ServerState;
import io.pinback.digest.mailserver.ServerStateRow;
import io.pinback.digest.settings.DigestSettings;
import io.pinback.loops.Deadline;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/**
 * Takes batches that are due and that no other replica holds, those that have waited longest first. While sending is
 * paused, it takes only a probe.
 */
@Singleton
class Claims {

    /** Bounds the texts that one call reads into the heap, which the number of batches does not. */
    static final int MOST_ENTRIES = 5_000;

    private static final String TAKE = """
            with free as (
                select key, next_attempt_at, least(items, :inOne) as entries
                from batch where state = 'unsent' and claim is null and %s
                order by next_attempt_at limit :limit for update skip locked),
            counted as (
                select key, sum(entries) over (order by next_attempt_at, key) as entries_so_far from free),
            claimed as (
                update batch set claim = :token, lease_until = now() + :lease::interval
                where key = any(array(select key from counted where entries_so_far <= :inAll))
                returning key, recipient_id, attempts, failing_since, refused_at, refused_code, suspected,
                          next_attempt_at)
            select b.*, coalesce(r.email, '') as recipient,
                   b.attempts > 0
                       and (select count(*) from (select from batch where state = 'unsent'
                                                  order by recipient_id limit 2) two) = 1 as alone
            from claimed b, lateral (select * from recipient where id = b.recipient_id offset 0) r
            order by b.next_attempt_at""";

    private static final String TAKE_DUE = TAKE.formatted("next_attempt_at <= now()");
    private static final String TAKE_PROBE = TAKE.formatted("key = :probe");

    record Claimed(Claim claim, Digest digest) {}

    /**
     * What one call took.
     *
     * @param skipped how many items were dropped for each reason, with or without their batches
     */
    record Taken(List<Claimed> batches, Map<SkipReason, Integer> skipped) {

        static final Taken NOTHING = new Taken(List.of(), Map.of());
    }

    private final Jdbi jdbi;
    private final DigestSettings settings;

    Claims(Jdbi jdbi, DigestSettings settings) {
        this.jdbi = jdbi;
        this.settings = settings;
    }

    /** In one transaction with the reading, so that a failure leaves no batch waiting for a lease to run out. */
    Taken take(int limit) {
        return jdbi.inTransaction(db -> {
            List<Claim> claims = claim(db, limit);
            if (claims.isEmpty()) {
                return Taken.NOTHING;
            }
            BatchRecheck recheck = BatchRecheck.run(db, keys(claims));
            List<Claim> kept = claims.stream()
                    .filter(claim -> !recheck.cancelled(claim.key()))
                    .toList();
            Map<UUID, Digest> digests = DigestRows.read(db, keys(kept));
            List<Claimed> batches = kept.stream()
                    .map(claim -> new Claimed(claim, Objects.requireNonNull(digests.get(claim.key()))))
                    .toList();
            return new Taken(batches, recheck.skipped());
        });
    }

    private List<Claim> claim(Handle db, int limit) {
        // Counted from before the database starts the lease, so that it errs on the safe side.
        Deadline startBy = Deadline.in(settings.lease().minus(settings.sendTimeout()));
        ServerStateRow server = ServerStateRow.read(db);
        Claim.DatabaseClock clock = new Claim.DatabaseClock(server.now(), System.nanoTime());
        Pause pause = server.state().pause();
        Optional<ProbeChoice> choice =
                pause != null && pause.probeIsDue(server.now()) ? ProbeChoice.next(db) : Optional.empty();
        if (pause != null && choice.isEmpty()) {
            return List.of();
        }
        UUID token = UUID.randomUUID();
        Probe probe = choice.map(ProbeChoice::probe).orElse(Probe.NONE);
        return choice.map(chosen -> db.createQuery(TAKE_PROBE).bind("probe", chosen.batch()))
                .orElseGet(() -> db.createQuery(TAKE_DUE))
                .bind("token", token)
                .bind("lease", settings.lease().toString())
                .bind("limit", limit)
                .bind("inOne", Digest.MOST_ENTRIES)
                .bind("inAll", MOST_ENTRIES)
                .map((row, context) -> new Claim(
                        row.getObject("key", UUID.class),
                        token,
                        startBy,
                        row.getString("recipient"),
                        history(row, server.state()),
                        probe,
                        clock))
                .list();
    }

    private static BatchHistory history(ResultSet row, ServerState server) throws SQLException {
        Instant refusedAt = instantOrNull(row, "refused_at");
        BatchRefusal refusal = refusedAt == null
                ? null
                : new BatchRefusal(refusedAt, row.getString("refused_code"), row.getBoolean("suspected"));
        return server.historyOf(
                row.getInt("attempts"), instantOrNull(row, "failing_since"), refusal, row.getBoolean("alone"));
    }

    private static List<UUID> keys(List<Claim> claims) {
        return claims.stream().map(Claim::key).toList();
    }
}

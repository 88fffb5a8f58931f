package io.pinback.digest.delivery;

import io.pinback.digest.background.Deadline;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.digest.domain.SkipReason;
import io.pinback.digest.mail.Digest;
import io.pinback.digest.settings.DigestSettings;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jdbi.v3.core.Jdbi;

/** Takes batches that are due and that no other replica holds, those that have waited longest first. */
@Singleton
class Claims {

    private static final String TAKE = """
            with claimed as (
                update batch set claim = :token, lease_until = now() + :lease::interval
                where key = any(array(select key from batch
                                      where state = 'unsent' and claim is null and next_attempt_at <= now()
                                      order by next_attempt_at limit :limit for update skip locked))
                returning key, author_id, attempts, resolutions, failing_since, next_attempt_at)
            select b.key, b.attempts, b.failing_since + :retryFor::interval <= now() as retries_expired,
                   coalesce(a.email, '') as recipient,
                   case when a.email is null then 'no_address'
                        when a.cadence = 'off' then 'digests_off'
                        when b.resolutions = 0 and not a.replies then 'replies_off'
                        when not exists (select from revocation where author_id = b.author_id) then null
                        when not exists (select from item i where i.batch_key = b.key and not exists (
                            select from revocation r
                            where r.author_id = i.author_id and r.project_id = i.project_id
                              and r.author_version >= i.author_version)) then 'not_member'
                   end as cancel_for
            from claimed b, lateral (select * from author where id = b.author_id offset 0) a
            order by b.next_attempt_at""";

    record Claimed(Claim claim, Digest digest) {}

    private final Jdbi jdbi;
    private final DigestSettings settings;

    Claims(Jdbi jdbi, DigestSettings settings) {
        this.jdbi = jdbi;
        this.settings = settings;
    }

    /** In one transaction with the reading, so that a failure leaves no batch waiting for a lease to run out. */
    List<Claimed> take(int limit) {
        UUID token = UUID.randomUUID();
        // Counted from before the database starts the lease, so that it errs on the safe side.
        Deadline startBy = Deadline.in(settings.lease().minus(settings.sendTimeout()));
        return jdbi.inTransaction(db -> {
            List<Claim> claims = db.createQuery(TAKE)
                    .bind("token", token)
                    .bind("lease", settings.lease().toString())
                    .bind("retryFor", settings.retryFor().toString())
                    .bind("limit", limit)
                    .map((row, context) -> claim(row, token, startBy))
                    .list();
            if (claims.isEmpty()) {
                return List.of();
            }
            Map<UUID, Digest> digests =
                    DigestRows.read(db, claims.stream().map(Claim::key).toList());
            return claims.stream()
                    .map(claim -> new Claimed(claim, Objects.requireNonNull(digests.get(claim.key()))))
                    .toList();
        });
    }

    private static Claim claim(ResultSet row, UUID token, Deadline startBy) throws SQLException {
        String cancelFor = row.getString("cancel_for");
        return new Claim(
                row.getObject("key", UUID.class),
                token,
                startBy,
                row.getInt("attempts"),
                row.getBoolean("retries_expired"),
                row.getString("recipient"),
                cancelFor == null ? null : EnumCodes.parse(SkipReason.class, cancelFor));
    }
}

package io.pinback.annotation.identity.account;

import io.pinback.annotation.platform.db.Sql;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;

/**
 * Counts attempts across all replicas. An attempt is counted before it is made, so that guesses sent together cannot
 * slip past, and outside any transaction, so that a refusal does not undo the count.
 */
@ApplicationScoped
public class Throttle {
    public static final Duration WINDOW = Duration.ofMinutes(15);

    /** How many attempts a window allows. */
    enum Limit {
        GUESSES_AT_ADDRESS(10),
        GUESSES_FROM_CLIENT(100),
        LINKS_TO_ADDRESS(3),
        LINKS_FROM_CLIENT(100);

        private final int attempts;

        Limit(int attempts) {
            this.attempts = attempts;
        }

        private String hashOf(String subject) {
            return Secrets.hash(name() + ' ' + subject);
        }
    }

    private final Sql sql;

    Throttle(Sql sql) {
        this.sql = sql;
    }

    @Transactional(Transactional.TxType.NEVER)
    void count(Limit limit, String subject) {
        int made = sql.first("""
                insert into attempt as a values (?, 1, now() + ?::interval)
                on conflict (subject_hash) do update
                set count = case when a.expires_at > now() then a.count + 1 else 1 end,
                    expires_at = case when a.expires_at > now() then a.expires_at else excluded.expires_at end
                returning count
                """, row -> row.getInt(1), limit.hashOf(subject), WINDOW.toString())
                .orElseThrow();
        if (made > limit.attempts) {
            throw new Refusal(
                    Refusal.Code.RATE_LIMITED,
                    "There have been too many attempts. Try again in %d minutes.".formatted(WINDOW.toMinutes()));
        }
    }

    /** Takes back one attempt, which proved honest. */
    void refund(Limit limit, String subject) {
        sql.update("update attempt set count = count - 1 where subject_hash = ? and count > 0", limit.hashOf(subject));
    }

    void forget(Limit limit, String subject) {
        sql.update("delete from attempt where subject_hash = ?", limit.hashOf(subject));
    }

    @Scheduled(every = "15m", delayed = "2m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void prune() {
        sql.prune("attempt", "expires_at < now()");
    }
}

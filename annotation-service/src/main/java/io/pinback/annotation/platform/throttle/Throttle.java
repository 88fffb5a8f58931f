package io.pinback.annotation.platform.throttle;

import io.pinback.annotation.platform.db.Pruner;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.secret.Secrets;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import org.jdbi.v3.core.Jdbi;

/** Counts attempts across all replicas, in windows that start with the first attempt. */
@ApplicationScoped
public class Throttle {
    /**
     * How many attempts a subject may make in a window.
     *
     * @param name part of the stored key, so a new name starts every count afresh
     * @param refusal what the attempt after the last one is told
     */
    public record Limit(String name, int attempts, Duration window, String refusal) {
        private String keyOf(String subject) {
            return Secrets.hash(name + ' ' + subject);
        }
    }

    private final Jdbi jdbi;
    private final Pruner pruner;

    Throttle(Jdbi jdbi, Pruner pruner) {
        this.jdbi = jdbi;
        this.pruner = pruner;
    }

    /**
     * Counts an attempt whether or not it succeeds. Call it before the attempt, so that guesses sent together cannot
     * slip past.
     */
    @Transactional(Transactional.TxType.NEVER)
    public void countAttempt(Limit limit, String subject) {
        count(limit, subject);
    }

    /** Counts an attempt against the client, and against the proxy that names it, if one does. */
    @Transactional(Transactional.TxType.NEVER)
    public void countAttempt(Limit limit, ClientAddress client) {
        count(limit, client.key());
        if (client.forwardedFor().isPresent()) {
            int shared = limit.attempts() * ClientAddress.ALLOWANCES_OF_A_PROXY;
            count(new Limit(limit.name(), shared, limit.window(), limit.refusal()), "all through " + client.peer());
        }
    }

    /** Counts an attempt and tells whether it is within the limit, for a caller that does not refuse outright. */
    @Transactional(Transactional.TxType.NEVER)
    public boolean tryAttempt(Limit limit, String subject) {
        return increment(limit, subject) <= limit.attempts();
    }

    /** Counts a use only if the transaction commits. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void countUse(Limit limit, String subject) {
        count(limit, subject);
    }

    /** Takes back one attempt, such as a password that turned out to be right. */
    public void refund(Limit limit, String subject) {
        jdbi.useHandle(db -> db.execute(
                "update attempt set count = count - 1 where subject_hash = ? and count > 0", limit.keyOf(subject)));
    }

    public void forget(Limit limit, String subject) {
        jdbi.useHandle(db -> db.execute("delete from attempt where subject_hash = ?", limit.keyOf(subject)));
    }

    @Scheduled(every = "15m", delayed = "2m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void prune() {
        pruner.deleteFrom("attempt", "expires_at < now()");
    }

    private void count(Limit limit, String subject) {
        if (increment(limit, subject) > limit.attempts()) {
            throw Refusal.rateLimited(limit.refusal(), limit.window());
        }
    }

    private int increment(Limit limit, String subject) {
        return jdbi.withHandle(
                db -> db.select("""
                insert into attempt as a values (?, 1, now() + ?::interval)
                on conflict (subject_hash) do update
                set count = case when a.expires_at > now() then a.count + 1 else 1 end,
                    expires_at = case when a.expires_at > now() then a.expires_at else excluded.expires_at end
                returning count
                """, limit.keyOf(subject), limit.window().toString())
                        .mapTo(Integer.class)
                        .one());
    }
}

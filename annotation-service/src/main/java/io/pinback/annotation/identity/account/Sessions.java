package io.pinback.annotation.identity.account;

import io.pinback.annotation.platform.db.Sql;
import io.pinback.annotation.platform.secret.Secrets;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;

/** Who is signed in, in which browsers. Nothing is cached, so an ending holds at once on every replica. */
@ApplicationScoped
public class Sessions {
    public static final Duration LIFETIME = Duration.ofDays(30);

    /** The person behind a session. */
    public record SignedIn(long id, String name, String email, boolean administrator) {}

    private final Sql sql;

    Sessions(Sql sql) {
        this.sql = sql;
    }

    /** Returns the secret that stands for the new session. */
    public String start(Caller caller) {
        String token = Secrets.newToken("pbs_");
        sql.update(
                "insert into session values (?, ?, now() + ?::interval)",
                Secrets.hash(token),
                caller.self(),
                LIFETIME.toString());
        return token;
    }

    public Optional<SignedIn> find(String token) {
        return sql.first(
                """
                select p.id, p.name, p.email, p.administrator from session s join person p on p.id = s.person_id
                where s.token_hash = ? and s.expires_at > now() and not p.disabled
                """,
                row -> new SignedIn(row.getLong(1), row.getString(2), row.getString(3), row.getBoolean(4)),
                Secrets.hash(token));
    }

    public void end(String token) {
        sql.update("delete from session where token_hash = ?", Secrets.hash(token));
    }

    void endAllOf(long personId) {
        sql.update("delete from session where person_id = ?", personId);
    }

    @Scheduled(every = "1h", delayed = "2m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void prune() {
        sql.prune("session", "expires_at < now()");
    }
}

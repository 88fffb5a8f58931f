package io.pinback.annotation.identity.signin;

import io.pinback.annotation.identity.credential.CredentialsEnded;
import io.pinback.annotation.platform.secret.Secrets;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * The browsers from which each person has signed in. Each has its own limit of wrong passwords, which no stranger can
 * use up. A known browser still needs the password.
 */
@ApplicationScoped
public class KnownBrowsers {
    public static final Duration LIFETIME = Duration.ofDays(365);

    /**
     * Without a limit, someone who once had the password could register many browsers, each with guesses of its own.
     */
    private static final int MOST_PER_PERSON = 20;

    private final Jdbi jdbi;

    KnownBrowsers(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Notes that the browser holds this session. Returns its next secret, so that a copy of the last is worthless. */
    @Transactional
    public String remember(@Nullable String lastSecret, String session) {
        String secret = Secrets.newToken("pbb_");
        String hash = Secrets.hash(secret);
        jdbi.useHandle(db -> {
            if (lastSecret != null) {
                db.execute(
                        "update known_browser set token_hash = ? where token_hash = ?", hash, Secrets.hash(lastSecret));
            }
            db.select("""
                    insert into known_browser (token_hash, person_id) select ?, person_id from session where token_hash = ?
                    on conflict (token_hash, person_id) do update set signed_in_at = now() returning person_id
                    """, hash, Secrets.hash(session))
                    .mapTo(Long.class)
                    .findOne()
                    .ifPresent(personId -> db.execute("""
                            delete from known_browser where id in (
                                select id from known_browser where person_id = ? order by signed_in_at desc offset ?)
                            """, personId, MOST_PER_PERSON));
        });
        return secret;
    }

    /** An id that lasts through the browser's changes of secret, if the account with that address has used it. */
    Optional<String> find(@Nullable String secret, String address) {
        return Optional.ofNullable(secret)
                .flatMap(
                        known -> jdbi.withHandle(db -> db.select("""
                select b.id from known_browser b join person p on p.id = b.person_id
                where b.token_hash = ? and p.email = ? and b.signed_in_at > now() - ?::interval
                """, Secrets.hash(known), address, LIFETIME.toString())
                                .mapTo(String.class)
                                .findOne()));
    }

    List<String> allOf(long personId) {
        return jdbi.withHandle(db -> db.select("select id from known_browser where person_id = ?", personId)
                .mapTo(String.class)
                .list());
    }

    void forgetAll(@Observes CredentialsEnded ended) {
        if (ended.mayHaveChangedHands()) {
            jdbi.useHandle(db -> db.execute("delete from known_browser where person_id = ?", ended.personId()));
        }
    }
}

package io.pinback.annotation.identity.credential;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.error.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import org.jdbi.v3.core.Jdbi;

/**
 * Ends an account's credentials, including one that a request under way is about to make. Each ending begins a new
 * epoch, and a request that was let in during an earlier one can make no credential.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Credentials {
    private final Jdbi jdbi;
    private final Event<CredentialsEnded> ended;

    Credentials(Jdbi jdbi, Event<CredentialsEnded> ended) {
        this.jdbi = jdbi;
        this.ended = ended;
    }

    public void endAll(long personId, CredentialsEnded.Cause cause) {
        jdbi.useHandle(
                db -> db.execute("update person set credential_epoch = credential_epoch + 1 where id = ?", personId));
        ended.fire(new CredentialsEnded(personId, cause));
    }

    /**
     * Call this before making a credential. It locks the person, so that a concurrent revocation includes the new one.
     */
    public void requireCurrent(Caller caller) {
        if (caller instanceof Caller.User user
                && user.epoch().isPresent()
                && user.epoch().getAsLong() != lockedEpochOf(user.personId())) {
            throw new Refusal(Refusal.Code.UNAUTHORIZED, "This account's sessions and tokens have just been ended.");
        }
    }

    private long lockedEpochOf(long personId) {
        return jdbi.withHandle(db -> db.select("select credential_epoch from person where id = ? for share", personId)
                .mapTo(Long.class)
                .one());
    }
}

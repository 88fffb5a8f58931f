package io.pinback.annotation.identity.signin;

import io.pinback.annotation.identity.account.Accounts;
import io.pinback.annotation.identity.account.AddressProof;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.credential.CredentialsEnded;
import io.pinback.annotation.platform.db.Pruner;
import io.pinback.annotation.platform.secret.Secrets;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.security.Principal;
import java.time.Duration;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** Who is signed in, in which browsers. Nothing is cached, so an ending holds at once on every replica. */
@ApplicationScoped
public class Sessions {
    public static final Duration LIFETIME = Duration.ofDays(30);
    private static final Duration FROM_PROVIDER_LIFETIME = Duration.ofDays(1);
    private static final String FROM_PROVIDER_PREFIX = "pbs_oidc_";

    /** The person behind a session. */
    public record SignedIn(
            long id, String name, String email, AddressProof addressProof, boolean administrator, long credentialEpoch)
            implements Principal {
        public Caller caller() {
            return Caller.authenticated(id, credentialEpoch);
        }

        public boolean getsNoMail() {
            return addressProof == AddressProof.UNPROVEN;
        }

        @Override
        public String getName() {
            return Caller.person(id).actorId();
        }
    }

    private final Jdbi jdbi;
    private final Pruner pruner;

    Sessions(Jdbi jdbi, Pruner pruner) {
        this.jdbi = jdbi;
        this.pruner = pruner;
    }

    /** Returns the secret that stands for the new session. */
    public String start(Caller caller) {
        return start(caller, "pbs_", LIFETIME);
    }

    /**
     * Starts a session after a single sign-on. It is short, so that someone whom the provider removes soon loses
     * access.
     */
    public String startFromProvider(Caller caller) {
        return start(caller, FROM_PROVIDER_PREFIX, FROM_PROVIDER_LIFETIME);
    }

    /** Looks only at the secret's form, so it also works after the session has ended. */
    public static boolean isFromProvider(String token) {
        return token.startsWith(FROM_PROVIDER_PREFIX);
    }

    /**
     * True if the session only expired. A revoked one must not be renewed, as that could recreate a deleted account.
     */
    public boolean isRenewable(String token) {
        return isFromProvider(token)
                && jdbi.withHandle(
                        db -> db.select("select exists (select from session where token_hash = ?)", Secrets.hash(token))
                                .mapTo(Boolean.class)
                                .one());
    }

    public Optional<SignedIn> find(String token) {
        return jdbi.withHandle(
                db -> db.select("""
                select p.id, p.name, p.email, p.address_proof, p.administrator, p.credential_epoch
                from session s join person p on p.id = s.person_id
                where s.token_hash = ? and s.expires_at > now() and not p.disabled
                """, Secrets.hash(token)).mapTo(SignedIn.class).findFirst());
    }

    public void end(String token) {
        jdbi.useHandle(db -> db.execute("delete from session where token_hash = ?", Secrets.hash(token)));
    }

    void endAllOnDisabling(@Observes Accounts.Disabled account) {
        endAllOf(account.personId());
    }

    void endAllWithCredentials(@Observes CredentialsEnded ended) {
        endAllOf(ended.personId());
    }

    void endAllOf(long personId) {
        jdbi.useHandle(db -> db.execute("delete from session where person_id = ?", personId));
    }

    /** An expired session is kept for as long as its cookie lasts, so that it can be renewed. */
    @Scheduled(every = "1h", delayed = "2m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void prune() {
        pruner.deleteFrom("session", "expires_at < now() - interval '30 days'");
    }

    private String start(Caller caller, String prefix, Duration lifetime) {
        String token = Secrets.newToken(prefix);
        jdbi.useHandle(db -> db.execute(
                "insert into session values (?, ?, now() + ?::interval)",
                Secrets.hash(token),
                caller.self(),
                lifetime.toString()));
        return token;
    }
}

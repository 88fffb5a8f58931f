package io.pinback.annotation.identity.signon;

import io.pinback.annotation.identity.account.AddressProofs;
import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.credential.Credentials;
import io.pinback.annotation.identity.credential.CredentialsEnded;
import io.pinback.annotation.platform.db.AdvisoryLocks;
import io.pinback.annotation.platform.error.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Which of a provider's identities open which account. */
@ApplicationScoped
@Transactional
public class LinkedIdentities {
    public record Linked(long id, String issuer, @Nullable String email) {}

    private final AddressProofs proofs;
    private final Credentials credentials;
    private final AdvisoryLocks locks;
    private final Jdbi jdbi;

    LinkedIdentities(AddressProofs proofs, Credentials credentials, AdvisoryLocks locks, Jdbi jdbi) {
        this.proofs = proofs;
        this.credentials = credentials;
        this.locks = locks;
        this.jdbi = jdbi;
    }

    public List<Linked> of(Caller caller) {
        return jdbi.withHandle(db -> db.select(
                        "select id, issuer, email from provider_identity where person_id = ? order by id",
                        caller.self())
                .mapTo(Linked.class)
                .list());
    }

    /** Links from inside the account's session, so the provider's address need not be the account's. */
    public void link(Caller caller, ProviderIdentity identity) {
        Optional<Long> holder = lockedHolderOf(identity);
        Person person = Person.locked(caller.self());
        credentials.requireCurrent(caller);
        if (holder.isEmpty()) {
            add(person.id(), identity);
        } else if (holder.get() != person.id()) {
            throw Refusal.conflict("That sign-on already opens another account. Unlink it there first.");
        }
        if (identity.verifiedEmail().equals(Optional.of(person.email()))) {
            proofs.confirm(person.id());
        }
    }

    public void unlink(Caller caller, long id) {
        int removed = jdbi.withHandle(
                db -> db.execute("delete from provider_identity where id = ? and person_id = ?", id, caller.self()));
        if (removed == 0) {
            throw Refusal.notFound("sign-on", id);
        }
    }

    /** Holds the identity until the transaction ends, so that two first sign-ins at once link it once. */
    Optional<Long> lockedHolderOf(ProviderIdentity identity) {
        locks.hold("identity " + identity.issuer() + " " + identity.subject());
        return jdbi.withHandle(db -> db.select(
                        "select person_id from provider_identity where issuer = ? and subject = ?",
                        identity.issuer(),
                        identity.subject())
                .mapTo(Long.class)
                .findOne());
    }

    boolean hasOneFrom(String issuer, long personId) {
        return jdbi.withHandle(db -> db.select(
                        "select exists (select from provider_identity where issuer = ? and person_id = ?)",
                        issuer,
                        personId)
                .mapTo(Boolean.class)
                .one());
    }

    void add(long personId, ProviderIdentity identity) {
        jdbi.useHandle(db -> db.execute(
                "insert into provider_identity (issuer, subject, person_id, email) values (?, ?, ?, ?)",
                identity.issuer(),
                identity.subject(),
                personId,
                identity.email()));
    }

    /** An intruder may have linked their own identity. The owner's is linked again by address at their next sign-on. */
    void unlinkAll(@Observes CredentialsEnded ended) {
        jdbi.useHandle(db -> db.execute("delete from provider_identity where person_id = ?", ended.personId()));
    }
}

package io.pinback.annotation.identity.signin;

import io.pinback.annotation.identity.account.AddressProofs;
import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.mail.MailedTokens;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.platform.throttle.Throttle;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Duration;
import org.jdbi.v3.core.Jdbi;

/** Mailed links with which people confirm their address. A person has at most one, the latest. */
@ApplicationScoped
public class AddressConfirmations {
    public static final String TOKEN_PREFIX = "pbc_";
    public static final Duration LIFETIME = Duration.ofDays(7);

    /** Fired inside the issuing transaction. */
    public record Issued(String email, String token) {}

    /** The account whose address a link confirms. */
    public record Holder(long id, String email) {}

    private final AddressProofs proofs;
    private final Throttle throttle;
    private final MailedTokens mailedTokens;
    private final Jdbi jdbi;
    private final Event<Issued> issued;

    AddressConfirmations(
            AddressProofs proofs, Throttle throttle, MailedTokens mailedTokens, Jdbi jdbi, Event<Issued> issued) {
        this.proofs = proofs;
        this.throttle = throttle;
        this.mailedTokens = mailedTokens;
        this.jdbi = jdbi;
        this.issued = issued;
    }

    @Transactional
    public void request(Caller caller) {
        Person person = Person.findById(caller.self());
        if (person.isProven()) {
            throw Refusal.conflict("Your address is already confirmed.");
        }
        throttle.countUse(SignInLimits.CONFIRMATIONS_TO_ADDRESS, person.email());
        String token = Secrets.newToken(TOKEN_PREFIX);
        jdbi.useHandle(db -> db.execute("""
                insert into address_confirmation values (?, ?, ?, now() + ?::interval)
                on conflict (person_id) do update
                set email = excluded.email, token_hash = excluded.token_hash, expires_at = excluded.expires_at
                """, person.id(), person.email(), Secrets.hash(token), LIFETIME.toString()));
        issued.fire(new Issued(person.email(), token));
    }

    /** Reads the link without using it up. */
    public Holder holder(String token) {
        String linkHash = mailedTokens.linkHashOf(token);
        return jdbi.withHandle(
                        db -> db.select("""
                select p.id, p.email from address_confirmation c join person p on p.id = c.person_id
                where c.token_hash = ? and c.expires_at > now() and c.email = p.email
                  and p.address_proof <> 'PROVEN' and not p.disabled
                """, linkHash).mapTo(Holder.class).findFirst())
                .orElseThrow(() -> Refusal.notFound(
                        "This link was used, replaced or has expired. Ask for a new one in your settings."));
    }

    /** The link alone is not enough: a click by the mailbox's owner would then vouch for whoever made the account. */
    @Transactional
    public void confirm(Caller caller, String token) {
        Person.locked(caller.self());
        Holder holder = holder(token);
        if (holder.id() != caller.self()) {
            throw Refusal.forbidden("This link is for %s. Sign in with that address.".formatted(holder.email()));
        }
        proofs.confirm(holder.id());
    }
}

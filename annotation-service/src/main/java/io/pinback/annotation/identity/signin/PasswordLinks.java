package io.pinback.annotation.identity.signin;

import io.pinback.annotation.identity.account.Accounts;
import io.pinback.annotation.identity.account.AddressProof;
import io.pinback.annotation.identity.account.AddressProofs;
import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.credential.Credentials;
import io.pinback.annotation.identity.credential.CredentialsEnded;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.config.SignInMethods;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.mail.MailedTokens;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.platform.throttle.ClientAddress;
import io.pinback.annotation.platform.throttle.Throttle;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** One-time links with which someone chooses a password. A person has at most one, the latest. */
@ApplicationScoped
public class PasswordLinks {
    public static final String TOKEN_PREFIX = "pbr_";

    private static final Duration RESET_LIFETIME = Duration.ofHours(1);
    private static final Duration WELCOME_LIFETIME = Duration.ofDays(7);

    /** Fired inside the issuing transaction. */
    public record Issued(String email, String token, String link, boolean isWelcome) {}

    /** The account that a link opens. */
    public record Holder(long id, String email, boolean isProven) {}

    private final Accounts accounts;
    private final SignIns signIns;
    private final Throttle throttle;
    private final Links links;
    private final MailedTokens mailedTokens;
    private final Jdbi jdbi;
    private final Event<Issued> issued;
    private final AddressProofs proofs;
    private final Credentials credentials;
    private final SignInMethods methods;

    PasswordLinks(
            Accounts accounts,
            SignIns signIns,
            Throttle throttle,
            Links links,
            MailedTokens mailedTokens,
            Jdbi jdbi,
            Event<Issued> issued,
            AddressProofs proofs,
            Credentials credentials,
            SignInMethods methods) {
        this.accounts = accounts;
        this.signIns = signIns;
        this.throttle = throttle;
        this.links = links;
        this.mailedTokens = mailedTokens;
        this.jdbi = jdbi;
        this.issued = issued;
        this.proofs = proofs;
        this.credentials = credentials;
        this.methods = methods;
    }

    /** Answers alike whether or not the address has an account. */
    public void request(@Nullable String email, ClientAddress client) {
        methods.requirePasswords();
        String address = Input.email("email", email);
        if (client.isOneClient()) {
            throttle.countAttempt(SignInLimits.LINKS_FROM_CLIENT, client.key());
        }
        throttle.countAttempt(SignInLimits.LINKS_TO_ADDRESS, address);
        QuarkusTransaction.joiningExisting()
                .run(() -> Person.withEmail(address)
                        .filter(person -> !person.isDisabled())
                        .ifPresent(person -> issue(person, null)));
    }

    /**
     * Makes an account whose owner chooses the password. Returns their link, shown only this once, if passwords are on.
     */
    @Transactional
    public Optional<Issued> welcome(Caller caller, @Nullable String email, @Nullable String name) {
        Accounts.requireAdministrator(caller);
        Person person = accounts.register(email, name, null, AddressProof.PROVEN);
        return methods.hasPasswords() ? Optional.of(issue(person, caller.self())) : Optional.empty();
    }

    /** Restarts the link's hour when it is mailed, since a mail outage may have delayed it for longer than that. */
    public void restartReset(String token) {
        String linkHash = mailedTokens.linkHashOf(token);
        jdbi.useHandle(db -> db.execute(
                "update password_link set expires_at = now() + ?::interval where token_hash = ?",
                RESET_LIFETIME.toString(),
                linkHash));
    }

    /** Proves the address. Returns the secret of a new session, and ends all others. */
    @Transactional
    public String redeem(String token, @Nullable String password, boolean revokeTokens) {
        Person person = Person.locked(holder(token).id());
        // Checks again under the lock, since a concurrent request may have used the link.
        holder(token);
        proofs.claim(person.id());
        if (revokeTokens) {
            credentials.endAll(person.id(), CredentialsEnded.Cause.OWNERS_WISH);
        }
        return signIns.replacePassword(person, password);
    }

    /** An administrator is shown the link that they issue, so it works only while they are one. */
    private Issued issue(Person person, @Nullable Long administratorId) {
        boolean isWelcome = administratorId != null;
        String token = Secrets.newToken(TOKEN_PREFIX);
        jdbi.useHandle(db -> db.execute(
                """
                insert into password_link values (?, ?, ?, now() + ?::interval, ?)
                on conflict (person_id) do update
                set email = excluded.email, token_hash = excluded.token_hash, expires_at = excluded.expires_at,
                    issuer_id = excluded.issuer_id
                """,
                person.id(),
                person.email(),
                Secrets.hash(token),
                (isWelcome ? WELCOME_LIFETIME : RESET_LIFETIME).toString(),
                administratorId));
        var link = new Issued(person.email(), token, links.password(token), isWelcome);
        issued.fire(link);
        return link;
    }

    /** Reads the link without using it up. */
    public Holder holder(String token) {
        methods.requirePasswords();
        String linkHash = mailedTokens.linkHashOf(token);
        return jdbi.withHandle(
                        db -> db.select("""
                        select p.id, p.email, p.address_proof = 'PROVEN' as is_proven
                        from password_link l join person p on p.id = l.person_id
                        where l.token_hash = ? and l.expires_at > now() and l.email = p.email and not p.disabled
                          and not exists (select from person where id = l.issuer_id and (disabled or not administrator))
                        """, linkHash).mapTo(Holder.class).findFirst())
                .orElseThrow(() -> Refusal.notFound(
                        "This link was used, replaced or has expired. Ask for a new one on the sign-in page."));
    }
}

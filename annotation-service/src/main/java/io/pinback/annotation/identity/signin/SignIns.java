package io.pinback.annotation.identity.signin;

import io.pinback.annotation.identity.account.Passwords;
import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.SignInMethods;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.throttle.ClientAddress;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The operations that check a password. Each returns the secret of a new session. */
@ApplicationScoped
public class SignIns {
    /** Where a guess comes from. The secret is the one that {@link KnownBrowsers} gave the browser, if any. */
    public record Origin(ClientAddress client, @Nullable String browserSecret) {}

    private record Credential(long personId, @Nullable String passwordHash) {}

    private final Sessions sessions;
    private final PasswordGuesses guesses;
    private final Jdbi jdbi;
    private final SignInMethods methods;

    SignIns(Sessions sessions, PasswordGuesses guesses, Jdbi jdbi, SignInMethods methods) {
        this.sessions = sessions;
        this.guesses = guesses;
        this.jdbi = jdbi;
        this.methods = methods;
    }

    /** Neither the answer nor its timing tells whether the address has an account. */
    public String withPassword(@Nullable String email, @Nullable String password, Origin origin) {
        methods.requirePasswords();
        String address = Input.email("email", email);
        String guess = Input.text("password", password);
        Runnable forgiveGuess = guesses.count(address, origin);
        String session = verify(address, guess)
                .flatMap(this::startIfStillValid)
                .orElseThrow(() -> Refusal.invalid("The address or the password is wrong."));
        forgiveGuess.run();
        return session;
    }

    /** Ends every session of the caller's. */
    public String changePassword(Caller caller, @Nullable String current, @Nullable String chosen) {
        methods.requirePasswords();
        String guess = Input.text("current_password", current);
        guesses.countInSession(caller.self());
        return QuarkusTransaction.joiningExisting().call(() -> {
            Person person = Person.locked(caller.self());
            if (!person.hasPassword(guess)) {
                throw Refusal.invalid("The current password is wrong.");
            }
            return replacePassword(person, chosen);
        });
    }

    /** Takes a locked person, and ends all that the old password or an unused link could open. */
    @Transactional(Transactional.TxType.MANDATORY)
    String replacePassword(Person person, @Nullable String chosen) {
        person.setPassword(chosen);
        jdbi.useHandle(db -> db.execute("delete from password_link where person_id = ?", person.id()));
        sessions.endAllOf(person.id());
        guesses.forgetAllAt(person);
        return sessions.start(Caller.person(person.id()));
    }

    /**
     * Empty if the password is wrong. If two sign-ins replace a hash at once, the second checks against the first's.
     */
    private Optional<Credential> verify(String address, String guess) {
        Optional<Credential> known = jdbi.withHandle(db -> db.select(
                        "select id as person_id, password_hash from person where email = ? and not disabled", address)
                .mapTo(Credential.class)
                .findFirst());
        Optional<String> hash =
                Passwords.verify(guess, known.map(Credential::passwordHash).orElse(null));
        if (known.isEmpty() || hash.isEmpty()) {
            return Optional.empty();
        }
        Credential stored = known.get();
        if (hash.get().equals(stored.passwordHash())) {
            return known;
        }
        jdbi.useHandle(db -> db.execute(
                "update person set password_hash = ? where id = ? and password_hash = ?",
                hash.get(),
                stored.personId(),
                stored.passwordHash()));
        return verify(address, guess);
    }

    /** The slow check holds no lock, so the password may have been replaced, or the account disabled, meanwhile. */
    private Optional<String> startIfStillValid(Credential checked) {
        return QuarkusTransaction.joiningExisting()
                .call(() -> jdbi.withHandle(db -> db.select(
                                        "select id from person where id = ? and password_hash = ? and not disabled for share",
                                        checked.personId(),
                                        checked.passwordHash())
                                .mapTo(Long.class)
                                .findFirst())
                        .map(Caller::person)
                        .map(sessions::start));
    }
}

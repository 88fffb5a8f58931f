package io.pinback.annotation.identity.signin;

import static io.pinback.annotation.identity.signin.SignInLimits.GUESSES_AT_ADDRESS;
import static io.pinback.annotation.identity.signin.SignInLimits.GUESSES_FROM_CLIENT;

import io.pinback.annotation.identity.account.Passwords;
import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.identity.account.Profiles;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.throttle.Throttle;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The operations that check a password. Each returns the secret of a new session. */
@ApplicationScoped
public class SignIns {
    private record Credential(long personId, @Nullable String passwordHash) {}

    private final Sessions sessions;
    private final Throttle throttle;
    private final Profiles profiles;
    private final Jdbi jdbi;

    SignIns(Sessions sessions, Throttle throttle, Profiles profiles, Jdbi jdbi) {
        this.sessions = sessions;
        this.throttle = throttle;
        this.profiles = profiles;
        this.jdbi = jdbi;
    }

    /** Neither the answer nor its timing tells whether the address has an account. The client is a network address. */
    public String withPassword(@Nullable String email, @Nullable String password, String client) {
        String address = Input.email("email", email);
        String guess = Input.text("password", password);
        throttle.countAttempt(GUESSES_FROM_CLIENT, client);
        throttle.countAttempt(GUESSES_AT_ADDRESS, address);
        Optional<Credential> known = jdbi.withHandle(db -> db.select(
                        "select id as person_id, password_hash from person where email = ? and not disabled", address)
                .mapTo(Credential.class)
                .findFirst());
        boolean matches =
                Passwords.matches(guess, known.map(Credential::passwordHash).orElse(null));
        String session = known.filter(credential -> matches)
                .flatMap(this::startIfStillValid)
                .orElseThrow(() -> Refusal.invalid("The address or the password is wrong."));
        throttle.refund(GUESSES_FROM_CLIENT, client);
        throttle.forget(GUESSES_AT_ADDRESS, address);
        return session;
    }

    /** Ends every session of the caller's. */
    public String changePassword(Caller caller, @Nullable String current, @Nullable String chosen) {
        String guess = Input.text("current_password", current);
        throttle.countAttempt(GUESSES_AT_ADDRESS, profiles.of(caller).email());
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
        throttle.forget(GUESSES_AT_ADDRESS, person.email());
        return sessions.start(Caller.person(person.id()));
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

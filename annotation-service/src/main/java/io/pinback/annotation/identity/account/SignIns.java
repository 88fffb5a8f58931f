package io.pinback.annotation.identity.account;

import static io.pinback.annotation.identity.account.Throttle.Limit.GUESSES_AT_ADDRESS;
import static io.pinback.annotation.identity.account.Throttle.Limit.GUESSES_FROM_CLIENT;

import io.pinback.annotation.platform.db.Sql;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The operations that check a password. Each returns the secret of a new session. */
@ApplicationScoped
public class SignIns {
    private record Credential(long personId, @Nullable String hash) {}

    private final Sessions sessions;
    private final Throttle throttle;
    private final Profiles profiles;
    private final Sql sql;

    SignIns(Sessions sessions, Throttle throttle, Profiles profiles, Sql sql) {
        this.sessions = sessions;
        this.throttle = throttle;
        this.profiles = profiles;
        this.sql = sql;
    }

    /** Neither the answer nor its timing tells whether the address has an account. The client is a network address. */
    public String withPassword(@Nullable String email, @Nullable String password, String client) {
        String address = Input.email("email", email);
        String guess = Input.text("password", password);
        throttle.count(GUESSES_FROM_CLIENT, client);
        throttle.count(GUESSES_AT_ADDRESS, address);
        Optional<Credential> known = sql.first(
                "select id, password_hash from person where email = ? and not disabled",
                row -> new Credential(row.getLong(1), row.getString(2)),
                address);
        boolean matches = Passwords.matches(guess, known.map(Credential::hash).orElse(null));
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
        throttle.count(GUESSES_AT_ADDRESS, profiles.of(caller).email());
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
        sql.update("delete from password_link where person_id = ?", person.id());
        sessions.endAllOf(person.id());
        throttle.forget(GUESSES_AT_ADDRESS, person.email());
        return sessions.start(Caller.person(person.id()));
    }

    /** The slow check holds no lock, so the password may have been replaced, or the account disabled, meanwhile. */
    private Optional<String> startIfStillValid(Credential checked) {
        return QuarkusTransaction.joiningExisting()
                .call(() -> sql.first(
                                "select id from person where id = ? and password_hash = ? and not disabled for share",
                                row -> Caller.person(row.getLong(1)),
                                checked.personId(),
                                checked.hash())
                        .map(sessions::start));
    }
}

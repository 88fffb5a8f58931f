package io.pinback.annotation.identity.signin;

import static io.pinback.annotation.identity.signin.SignInLimits.GUESSES_AT_ADDRESS;
import static io.pinback.annotation.identity.signin.SignInLimits.GUESSES_AT_ADDRESS_PAST_PROXY_LIMIT;
import static io.pinback.annotation.identity.signin.SignInLimits.GUESSES_FROM_CLIENT;
import static io.pinback.annotation.identity.signin.SignInLimits.GUESSES_FROM_KNOWN_BROWSER;
import static io.pinback.annotation.identity.signin.SignInLimits.GUESSES_FROM_SESSIONS;
import static io.pinback.annotation.identity.signin.SignInLimits.GUESSES_THROUGH_PROXY;

import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.platform.throttle.ClientAddress;
import io.pinback.annotation.platform.throttle.Throttle;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** Counts each guess at a password against the right limits. */
@ApplicationScoped
class PasswordGuesses {
    private final Throttle throttle;
    private final KnownBrowsers browsers;

    PasswordGuesses(Throttle throttle, KnownBrowsers browsers) {
        this.throttle = throttle;
        this.browsers = browsers;
    }

    /**
     * Counts a guess before it is checked, and returns what to run if it proves right. A known browser counts only
     * against its own limit, so that a stranger on the same network cannot lock it out.
     */
    Runnable count(String address, SignIns.Origin origin) {
        Optional<String> browser = browsers.find(origin.browserSecret(), address);
        if (browser.isPresent()) {
            throttle.countAttempt(GUESSES_FROM_KNOWN_BROWSER, browser.get());
            return () -> throttle.forget(GUESSES_FROM_KNOWN_BROWSER, browser.get());
        }
        ClientAddress client = origin.client();
        if (client.isOneClient()) {
            throttle.countAttempt(GUESSES_FROM_CLIENT, client.key());
        }
        // Refusing a proxy would lock everybody out, so past its limit each account gets fewer guesses instead.
        if (client.mayBeProxy() && !throttle.tryAttempt(GUESSES_THROUGH_PROXY, client.peer())) {
            throttle.countAttempt(GUESSES_AT_ADDRESS_PAST_PROXY_LIMIT, address);
        }
        throttle.countAttempt(GUESSES_AT_ADDRESS, address);
        return () -> {
            throttle.refund(GUESSES_FROM_CLIENT, client.key());
            throttle.refund(GUESSES_THROUGH_PROXY, client.peer());
            forgetGuessesAt(address);
        };
    }

    void countInSession(long personId) {
        throttle.countAttempt(GUESSES_FROM_SESSIONS, Long.toString(personId));
    }

    /** Resets the counts when a password is replaced, since the guesses were at the old one. */
    void forgetAllAt(Person person) {
        forgetGuessesAt(person.email());
        throttle.forget(GUESSES_FROM_SESSIONS, Long.toString(person.id()));
        browsers.allOf(person.id()).forEach(browser -> throttle.forget(GUESSES_FROM_KNOWN_BROWSER, browser));
    }

    private void forgetGuessesAt(String address) {
        throttle.forget(GUESSES_AT_ADDRESS, address);
        throttle.forget(GUESSES_AT_ADDRESS_PAST_PROXY_LIMIT, address);
    }
}

package io.pinback.annotation.project.guest;

import io.pinback.annotation.platform.throttle.Throttle;
import java.time.Duration;

/** How often guests may guess passwords, come in, and have mail sent. A client is a network address. */
final class GuestLimits {
    static final Throttle.Limit GUESSES_FROM_CLIENT = shortly("LINK_GUESSES_FROM_CLIENT", 10);
    static final Throttle.Limit GUESSES_AT_LINK = shortly("GUESSES_AT_LINK", 100);
    static final Throttle.Limit ADMISSIONS_BY_LINK = shortly("ADMISSIONS_BY_LINK", 200);
    static final Throttle.Limit RETURNS_OF_GUEST = shortly("RETURNS_OF_GUEST", 100);

    static final Throttle.Limit MAILS_TO_ADDRESS = daily("GUEST_MAILS_TO_ADDRESS", 5);
    static final Throttle.Limit MAILS_BY_GUEST = daily("MAILS_BY_GUEST", 5);

    /** Counted for each link's maker, since a limit for each guest or link could be evaded by making more of them. */
    static final Throttle.Limit MAILS_BY_LINK_MAKER = daily("GUEST_MAILS_BY_LINK_MAKER", 200);

    private GuestLimits() {}

    private static Throttle.Limit shortly(String name, int attempts) {
        return new Throttle.Limit(
                name, attempts, Duration.ofMinutes(15), "There have been too many attempts. Try again in 15 minutes.");
    }

    private static Throttle.Limit daily(String name, int mails) {
        return new Throttle.Limit(
                name, mails, Duration.ofDays(1), "Too many confirmation mails were asked for. Try again tomorrow.");
    }
}

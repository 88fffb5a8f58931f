package io.pinback.annotation.project.invitation;

import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.platform.throttle.Throttle;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;

/** Keeps invitations from being a way to mail strangers in bulk. */
@ApplicationScoped
class InvitationLimits {
    private static final Throttle.Limit FROM_ACCOUNT =
            daily("INVITATIONS_FROM_ACCOUNT", 100, "An account may send %d invitations a day.");
    private static final Throttle.Limit TO_ADDRESS =
            daily("INVITATIONS_TO_ADDRESS", 10, "An address may be sent %d invitations a day.");

    /**
     * A limit for the whole server, since an inviter can make more accounts through the links and so evade their own
     * limit.
     */
    private static final Throttle.Limit IN_ALL = daily(
            "INVITATIONS_IN_ALL", 1_000, "This installation sends %d invitations a day, besides administrators'.");

    private final Throttle throttle;

    InvitationLimits(Throttle throttle) {
        this.throttle = throttle;
    }

    void count(Person inviter, String address) {
        throttle.countUse(FROM_ACCOUNT, Long.toString(inviter.id()));
        throttle.countUse(TO_ADDRESS, address);
        if (!inviter.isAdministrator()) {
            throttle.countUse(IN_ALL, "");
        }
    }

    private static Throttle.Limit daily(String name, int invitations, String rule) {
        return new Throttle.Limit(
                name, invitations, Duration.ofDays(1), rule.formatted(invitations) + " Try again tomorrow.");
    }
}

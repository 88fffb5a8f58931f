package io.pinback.annotation.project.guest;

import io.pinback.annotation.identity.account.Author;
import io.pinback.annotation.identity.account.Cadence;
import io.pinback.annotation.identity.account.TimeZones;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.Links;
import java.util.UUID;

/** How to mail a guest who has confirmed an address. The name is as they gave it. */
public record GuestProfile(
        long id,
        long version,
        String email,
        String name,
        String timeZone,
        Cadence cadence,
        boolean unsubscribed,
        UUID unsubscribeToken,
        UUID returnToken) {

    public String actorId() {
        return Caller.guest(id).actorId();
    }

    public Author asAuthor(Links links) {
        return new Author(
                actorId(),
                version,
                email,
                Guest.shown(name),
                TimeZones.forJdk(timeZone),
                unsubscribed ? Cadence.OFF : cadence,
                "08:00",
                true,
                true,
                links.unsubscribe(unsubscribeToken),
                links.guestReturn(returnToken, links.guestHome()));
    }

    /** Leaves out the tokens, which must not reach a log. */
    @Override
    public String toString() {
        return actorId();
    }
}

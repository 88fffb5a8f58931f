package io.pinback.annotation.identity.account;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.Links;
import java.util.UUID;

/** What a person's row says of how to mail them. */
public record DigestProfile(
        long id,
        long version,
        String email,
        AddressProof addressProof,
        String name,
        boolean disabled,
        boolean deleted,
        String timeZone,
        Cadence cadence,
        String dailyAt,
        boolean replies,
        boolean skipSeen,
        UUID unsubscribeToken) {
    public String actorId() {
        return Caller.person(id).actorId();
    }

    public Author asAuthor(Links links) {
        if (deleted) {
            return Author.unreachable(actorId(), name, version);
        }
        return new Author(
                actorId(),
                version,
                email,
                name,
                TimeZones.forJdk(timeZone),
                disabled || addressProof == AddressProof.UNPROVEN ? Cadence.OFF : cadence,
                dailyAt,
                replies,
                skipSeen,
                links.unsubscribe(unsubscribeToken),
                links.settings());
    }

    /** Leaves out the token, which must not reach a log. */
    @Override
    public String toString() {
        return actorId();
    }
}

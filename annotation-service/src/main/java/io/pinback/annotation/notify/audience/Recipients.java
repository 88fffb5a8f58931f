package io.pinback.annotation.notify.audience;

import io.pinback.annotation.identity.account.DigestProfile;
import io.pinback.annotation.project.guest.GuestProfile;
import java.util.List;
import org.jdbi.v3.core.mapper.Nested;
import org.jspecify.annotations.Nullable;

/**
 * Who hears of a change: each person once, and never the actor. A thread's author comes first.
 *
 * @param mentioned the ids, as in events, of all the members whom the text now names, whether or not they hear of this change
 */
public record Recipients(List<Member> members, List<Guest> guests, List<String> mentioned) {
    static final Recipients NONE = new Recipients(List.of(), List.of(), List.of());

    /** For a mention, {@code otherwise} is the reason that would hold without it. */
    public record Member(
            DigestProfile person, Reason reason, @Nullable Reason otherwise) {}

    public record Guest(@Nested GuestProfile guest, Reason reason) {}
}

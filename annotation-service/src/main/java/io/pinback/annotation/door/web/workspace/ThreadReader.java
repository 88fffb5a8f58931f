package io.pinback.annotation.door.web.workspace;

import io.pinback.addressmask.AddressMask;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.notify.mention.TextPart;
import io.pinback.annotation.notify.subscription.ThreadState;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Whoever looks at a surface's threads. What they may do only hides controls: the operations check permission.
 *
 * @param subscriptions their choices, by annotation id
 * @param names those of the mentioned, by address
 * @param unread the ids of the threads of which they have unread news
 */
record ThreadReader(
        Caller caller,
        Rights rights,
        Map<Long, ThreadState> subscriptions,
        Map<String, String> names,
        Set<Long> unread) {
    record Rights(boolean comment, boolean resolveAny, boolean deleteAny) {}

    boolean wrote(String authorId) {
        return authorId.equals(caller.actorId());
    }

    boolean mayChange(String authorId) {
        return rights.comment() && wrote(authorId);
    }

    /** A guest is shown no address. */
    String shown(String words) {
        return caller instanceof Caller.Guest ? AddressMask.apply(words) : words;
    }

    /** An address in a guest's text gets no name, or a guest could find out whose it is by typing it. */
    List<TextPart> partsOf(@Nullable String text, String authorId) {
        if (text == null) {
            return List.of();
        }
        List<TextPart> parts = TextPart.of(text, Caller.isGuest(authorId) ? Map.of() : names);
        return caller instanceof Caller.Guest && !wrote(authorId)
                ? parts.stream().map(this::withoutAddress).toList()
                : parts;
    }

    private TextPart withoutAddress(TextPart part) {
        String name = part.name();
        return name == null ? new TextPart(shown(part.source()), null) : new TextPart(shown(name), shown(name));
    }
}

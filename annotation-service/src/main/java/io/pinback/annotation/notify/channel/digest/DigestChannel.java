package io.pinback.annotation.notify.channel.digest;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_EMPTY;
import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.pinback.annotation.notify.Notification;
import io.pinback.annotation.notify.channel.Channel;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.outbox.Outbox;
import io.pinback.annotation.project.access.Access;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Appends to the outbox each notification that a digest may show, and each deletion, which digests must follow. */
@ApplicationScoped
class DigestChannel implements Channel {
    /** With the longest names and addresses, a record stays well under the megabyte that Kafka takes by default. */
    private static final int MEMBERS_PER_RECORD = 200;

    private static final int GUESTS_PER_RECORD = 50;

    record FirstRecord(UUID id, String type) {}

    record Addressed(
            @JsonUnwrapped Object data,
            List<? extends Record> audience,
            @JsonInclude(NON_EMPTY) List<? extends Record> guests,
            @JsonInclude(NON_NULL) @Nullable FirstRecord continues) {}

    private final Outbox outbox;
    private final Access access;
    private final Links links;

    DigestChannel(Outbox outbox, Access access, Links links) {
        this.outbox = outbox;
        this.access = access;
        this.links = links;
    }

    @Override
    public void deliver(Notification notification) {
        String type = notification.kind().eventType();
        if (notification.text().isDeletion()) {
            DigestEvent deletion = eventOf(notification);
            outbox.append(type, deletion.key(), deletion.data());
        } else if (notification.kind().notifiesPeople()) {
            appendWithRecipients(type, eventOf(notification));
        }
    }

    private DigestEvent eventOf(Notification notification) {
        return notification
                .subject()
                .match(
                        thread -> new ThreadEvent(notification, thread, links).describe(access),
                        approval -> ApprovalEvent.describe(notification, approval, links));
    }

    /** Only the first record has the kind's own type, so that a consumer that counts changes counts right. */
    private void appendWithRecipients(String type, DigestEvent event) {
        var members = new Chunks<>(event.audience(), MEMBERS_PER_RECORD);
        var guests = new Chunks<>(event.guests(), GUESTS_PER_RECORD);
        UUID id = outbox.append(type, event.key(), new Addressed(event.data(), members.get(0), guests.get(0), null));
        for (int i = 1; i < Math.max(members.count(), guests.count()); i++) {
            var more = new Addressed(event.data(), members.get(i), guests.get(i), new FirstRecord(id, type));
            outbox.append(event.continuationType(), event.key(), more);
        }
    }
}

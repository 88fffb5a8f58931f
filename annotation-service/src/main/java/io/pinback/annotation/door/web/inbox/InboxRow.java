package io.pinback.annotation.door.web.inbox;

import io.pinback.annotation.notify.audience.Reason;
import io.pinback.annotation.notify.inbox.NotificationView;
import io.pinback.annotation.notify.mention.TextPart;
import io.pinback.annotation.review.change.ChangeKind;
import java.net.URI;
import java.util.List;
import java.util.Map;

/** A notification as the inbox words it. */
public record InboxRow(NotificationView notification, List<TextPart> parts) {
    static InboxRow of(NotificationView notification, Map<String, String> names) {
        return new InboxRow(
                notification, notification.text() == null ? List.of() : TextPart.of(notification.text(), names));
    }

    public String verb() {
        return notification.reason() == Reason.MENTION
                ? "mentioned you"
                : notification.action().inboxVerb();
    }

    /** A new annotation's text is shown already, as the notification's own. */
    public boolean showsSubject() {
        return notification.action() != ChangeKind.CREATED;
    }

    public String path() {
        return URI.create(notification.url()).getPath();
    }
}

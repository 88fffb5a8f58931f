package io.pinback.annotation.door.web.inbox;

import io.pinback.annotation.door.web.common.Visitor;
import io.pinback.annotation.notify.inbox.Notifications;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** The number in every page's header, which templates know as {@code cdi:unreadCount}. */
@Named
@RequestScoped
public class UnreadCount {
    private final Visitor visitor;
    private final Notifications notifications;
    private @Nullable Long value;

    UnreadCount(Visitor visitor, Notifications notifications) {
        this.visitor = visitor;
        this.notifications = notifications;
    }

    public long value() {
        if (value == null) {
            value = notifications.unreadCount(visitor.caller());
        }
        return value;
    }
}

package io.pinback.annotation.notify.channel;

import io.pinback.annotation.notify.Notification;

/** A way to pass notifications on. Every bean that implements it is given every notification. */
public interface Channel {
    /**
     * Stores what the channel has to say, if anything. It runs inside the transaction of the change, so that both commit or
     * neither does, and must leave any call to another system for after the commit.
     */
    void deliver(Notification notification);
}

/** The channel to a project's webhooks. It queues their messages, and {@code notify.webhook} sends them. */
@NullMarked
package io.pinback.annotation.notify.channel.webhook;

import org.jspecify.annotations.NullMarked;

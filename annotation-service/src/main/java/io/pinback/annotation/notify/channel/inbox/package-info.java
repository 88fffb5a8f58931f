/** The channel into people's inboxes, which {@code notify.inbox} reads. */
@NullMarked
package io.pinback.annotation.notify.channel.inbox;

import org.jspecify.annotations.NullMarked;

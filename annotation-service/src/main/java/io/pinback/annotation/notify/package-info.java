/**
 * Who is told of a change, and how. {@code channel.Notifier} makes one {@code Notification} of each change, with the recipients
 * that {@code audience} finds, and hands it to every {@code Channel}.
 */
@NullMarked
package io.pinback.annotation.notify;

import org.jspecify.annotations.NullMarked;

/** The ways in which a notification leaves. Each subpackage is one {@code Channel}. */
@NullMarked
package io.pinback.annotation.notify.channel;

import org.jspecify.annotations.NullMarked;

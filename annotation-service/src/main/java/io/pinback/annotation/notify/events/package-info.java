/** Turns changes into the events on the Kafka topic. */
@NullMarked
package io.pinback.annotation.notify.events;

import org.jspecify.annotations.NullMarked;

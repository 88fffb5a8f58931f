/**
 * The channel to digest-service: the events on the Kafka topic, as {@code docs/events} describes them. An event carries all that a
 * digest shows, since digest-service can ask for nothing.
 */
@NullMarked
package io.pinback.annotation.notify.channel.digest;

import org.jspecify.annotations.NullMarked;

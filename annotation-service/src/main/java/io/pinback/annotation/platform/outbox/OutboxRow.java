package io.pinback.annotation.platform.outbox;

import org.jspecify.annotations.Nullable;

/**
 * An event that waits for Kafka.
 *
 * @param failures how many attempts to publish it have failed
 */
record OutboxRow(
        long id, String key, String payload, @Nullable String traceparent, int failures) {}

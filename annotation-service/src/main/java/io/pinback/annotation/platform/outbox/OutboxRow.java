package io.pinback.annotation.platform.outbox;

import org.jspecify.annotations.Nullable;

/** An event that waits for Kafka. */
record OutboxRow(String key, String payload, @Nullable String traceparent) {}

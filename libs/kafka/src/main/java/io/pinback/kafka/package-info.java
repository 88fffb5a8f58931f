/** The check of the Kafka client's settings at the start, and the making of topics. */
@NullMarked
package io.pinback.kafka;

import org.jspecify.annotations.NullMarked;

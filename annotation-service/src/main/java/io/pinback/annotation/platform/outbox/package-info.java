/** Events out: stored with the change that they report, then relayed to Kafka. */
@NullMarked
package io.pinback.annotation.platform.outbox;

import org.jspecify.annotations.NullMarked;

/** Gauges of the backlog and of consumer lag, and the liveness check. */
@NullMarked
package io.pinback.digest.monitoring;

import org.jspecify.annotations.NullMarked;

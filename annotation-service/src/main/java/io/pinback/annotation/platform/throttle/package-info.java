/** Limits on attempts, which all replicas count together. */
@NullMarked
package io.pinback.annotation.platform.throttle;

import org.jspecify.annotations.NullMarked;

/** Bounds on how much work runs at once. */
@NullMarked
package io.pinback.annotation.platform.concurrent;

import org.jspecify.annotations.NullMarked;

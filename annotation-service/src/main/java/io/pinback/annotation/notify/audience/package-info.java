/** Finds who hears of a change, and why. */
@NullMarked
package io.pinback.annotation.notify.audience;

import org.jspecify.annotations.NullMarked;

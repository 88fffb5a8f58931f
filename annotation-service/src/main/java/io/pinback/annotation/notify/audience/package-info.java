/** Decides, once for each change, who hears of it and why. Each channel then observes the result. */
@NullMarked
package io.pinback.annotation.notify.audience;

import org.jspecify.annotations.NullMarked;

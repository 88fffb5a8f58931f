/** When scheduled jobs may run, and how long to wait after a failure. */
@NullMarked
package io.pinback.digest.background;

import org.jspecify.annotations.NullMarked;

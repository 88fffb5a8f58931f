/** Threads and scheduled jobs that run for as long as the service does, and their timing and logging. */
@NullMarked
package io.pinback.digest.background;

import org.jspecify.annotations.NullMarked;

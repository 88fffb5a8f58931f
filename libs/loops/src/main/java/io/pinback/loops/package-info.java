/** Threads that run for as long as a service does, with their timing, logging and liveness. */
@NullMarked
package io.pinback.loops;

import org.jspecify.annotations.NullMarked;

package io.pinback.loops;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A moment on the monotonic clock, which no time adjustment moves and which runs on while the process is frozen. */
public record Deadline(long nanoTime) {

    public static Deadline in(Duration wait) {
        return new Deadline(System.nanoTime() + wait.toNanos());
    }

    public Deadline plus(Duration more) {
        return new Deadline(nanoTime + more.toNanos());
    }

    /** Negative once it has passed. */
    public Duration remaining() {
        return Duration.ofNanos(nanoTime - System.nanoTime());
    }

    public boolean passed() {
        return remaining().isNegative();
    }

    public void await() throws InterruptedException {
        TimeUnit.NANOSECONDS.sleep(remaining().toNanos());
    }
}

package io.pinback.digest.delivery;

import io.pinback.digest.background.Backoff;
import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Adapts one replica's sending to the mail server's limits. Each throttled send takes its connection out of use, until
 * only the allowed number is left. With a single connection left, sends are spaced out instead. Accepted mail undoes
 * this a step at a time.
 */
final class Throttle {

    static final Duration BETWEEN_RAISES = Duration.ofSeconds(3);

    private static final long LEAST_SPACING_NANOS = Duration.ofMillis(10).toNanos();

    private final int mostConnections;
    private final Backoff waits;
    private final LongSupplier nanoTime;
    private int allowed;
    private int inUse;
    private int throttlesInARow;
    private long spacingNanos;
    private long nextSend;
    private long nextRaise;

    /** The waits follow throttled sends on the last connection. */
    Throttle(int mostConnections, Backoff waits, LongSupplier nanoTime) {
        this.mostConnections = mostConnections;
        this.waits = waits;
        this.nanoTime = nanoTime;
        this.allowed = mostConnections;
        this.nextSend = nanoTime.getAsLong();
        this.nextRaise = nextSend;
    }

    synchronized int allowedConnections() {
        return allowed;
    }

    /** Whether the caller may use a connection. If so, it may until {@link #keepsConnectionAfterThrottling} says no. */
    synchronized boolean tryAcquireConnection() {
        if (inUse >= allowed) {
            return false;
        }
        inUse++;
        return true;
    }

    /** Zero if a send may start now. */
    synchronized Duration untilNextSend() {
        return Duration.ofNanos(Math.max(0, nextSend - nanoTime.getAsLong()));
    }

    synchronized void sendStarts() {
        nextSend = nanoTime.getAsLong() + spacingNanos;
    }

    synchronized void accepted() {
        throttlesInARow = 0;
        long now = nanoTime.getAsLong();
        if (now - nextRaise < 0) {
            return;
        }
        nextRaise = now + BETWEEN_RAISES.toNanos();
        if (spacingNanos > 0) {
            spacingNanos = spacingNanos > LEAST_SPACING_NANOS ? spacingNanos * 4 / 5 : 0;
        } else {
            allowed = Math.min(mostConnections, allowed + Math.max(1, allowed / 8));
        }
    }

    /** Takes note of a throttled send, and says whether its connection stays in use. */
    synchronized boolean keepsConnectionAfterThrottling() {
        long now = nanoTime.getAsLong();
        nextRaise = now + BETWEEN_RAISES.toNanos();
        if (inUse > 1) {
            inUse--;
            allowed = inUse;
            return false;
        }
        allowed = 1;
        // Slows down only at the first throttled send in a row, since the rest hit the same limit.
        if (throttlesInARow == 0) {
            spacingNanos = Math.min(waits.most().toNanos(), Math.max(LEAST_SPACING_NANOS, spacingNanos * 3 / 2));
        }
        nextSend = now + Math.max(spacingNanos, waits.after(throttlesInARow++).toNanos());
        return true;
    }
}

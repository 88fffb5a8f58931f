package io.pinback.annotation.review.placement;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * One page's time on the worker. It lasts for a second, and for another each time that nobody else wants the worker.
 * The clock starts with the first pin that is placed, so that no turn is spent on decoding alone.
 */
final class PlacementTurn {
    private static final Duration LENGTH = Duration.ofSeconds(1);

    private final BooleanSupplier isWanted;
    private boolean hasStarted;
    private long startNanos;

    PlacementTurn(BooleanSupplier isWanted) {
        this.isWanted = isWanted;
    }

    void pinPlaced() {
        if (!hasStarted) {
            hasStarted = true;
            startNanos = System.nanoTime();
        }
    }

    boolean isOver() {
        if (!hasStarted || System.nanoTime() - startNanos < LENGTH.toNanos()) {
            return false;
        }
        startNanos = System.nanoTime();
        return isWanted.getAsBoolean();
    }
}

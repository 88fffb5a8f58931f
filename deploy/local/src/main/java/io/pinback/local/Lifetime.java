package io.pinback.local;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Everything that has been started, to be stopped in reverse order. A stop may come at any moment of the start: it
 * waits for the step in progress, and refuses the next.
 */
final class Lifetime implements AutoCloseable {
    private final Deque<AutoCloseable> running = new ArrayDeque<>();
    private volatile boolean over;

    synchronized <T extends AutoCloseable> T begin(Supplier<T> start) {
        if (over) {
            throw new IllegalStateException("Pinback is stopping.");
        }
        T part = start.get();
        running.push(part);
        return part;
    }

    /** Registers the part before starting it, so that it is closed even if its start fails half way. */
    synchronized <T extends AutoCloseable> T begin(T part, Consumer<T> start) {
        start.accept(begin(() -> part));
        return part;
    }

    boolean isOver() {
        return over;
    }

    @Override
    public void close() {
        over = true;
        synchronized (this) {
            while (!running.isEmpty()) {
                try {
                    running.pop().close();
                } catch (Exception e) {
                    System.err.println("A part did not stop cleanly: " + e.getMessage());
                }
            }
        }
    }
}

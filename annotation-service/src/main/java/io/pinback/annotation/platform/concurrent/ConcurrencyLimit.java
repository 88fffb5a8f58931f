package io.pinback.annotation.platform.concurrent;

import io.pinback.annotation.platform.error.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Lets only a few callers at once do work that takes much memory. One that waits too long is told to retry. */
public final class ConcurrencyLimit {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(45);

    @FunctionalInterface
    public interface Work<T> {
        T run() throws IOException;
    }

    private final Semaphore permits;
    private final String busySentence;

    public ConcurrencyLimit(int atOnce, String busySentence) {
        this.permits = new Semaphore(atOnce, true);
        this.busySentence = busySentence;
    }

    public <T> T take(Work<T> work) {
        acquire();
        try {
            return work.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            permits.release();
        }
    }

    private void acquire() {
        try {
            if (permits.tryAcquire(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new Refusal(Refusal.Code.UNAVAILABLE, busySentence);
    }
}

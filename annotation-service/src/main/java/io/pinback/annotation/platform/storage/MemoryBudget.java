package io.pinback.annotation.platform.storage;

import io.pinback.annotation.platform.error.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Bounds the large files that are being worked on: two of the largest images at once, one in base64, or eight small
 * ones. Each takes several times its size while it is parsed, decoded and stored.
 */
@ApplicationScoped
public class MemoryBudget {
    private static final int MEGABYTE = 1024 * 1024;
    private static final int TOTAL = 68 * MEGABYTE;

    /** A few megabytes of JSON make far more objects than their size suggests, so few run together even when small. */
    private static final int ADDED_TO_EACH = 8 * MEGABYTE;

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

    /** Not fair, so that an ordinary screenshot need not queue behind fifty of the largest. */
    private final Semaphore free = new Semaphore(TOTAL, false);

    /** Waits for room, and gives the share that must be handed to {@link #release}. */
    public int acquire(long bytes) {
        int share = (int) Math.min(TOTAL, bytes + ADDED_TO_EACH);
        try {
            if (free.tryAcquire(share, LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
                return share;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new Refusal(Refusal.Code.UNAVAILABLE, "Too many large files are being worked on. Retry shortly.");
    }

    public void release(int share) {
        free.release(share);
    }
}

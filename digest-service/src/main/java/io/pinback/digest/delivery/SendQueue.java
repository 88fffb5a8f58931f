package io.pinback.digest.delivery;

import io.pinback.digest.background.Deadline;
import io.pinback.plumbing.smtp.Message;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Mail that is claimed and rendered, and waits for a connection. Its room bounds the claims that a replica holds. */
final class SendQueue {

    /** Bounds how outdated the check for an opt-out can be when a send starts. */
    private static final Duration LONGEST_STAY = Duration.ofSeconds(1);

    private static final long WAIT_MILLIS = 250;

    record QueuedMail(Claim claim, Message message, Instant windowEnd, Deadline freshUntil) {
        boolean mayStart() {
            return !freshUntil.passed() && !claim.startBy().passed();
        }
    }

    private final BlockingQueue<QueuedMail> ready = new LinkedBlockingQueue<>();
    private final Semaphore room;

    SendQueue(int room) {
        this.room = new Semaphore(room);
    }

    /** Waits a moment for room for at least so many, and takes all that there is. Zero if there was too little. */
    int reserve(int atLeast) throws InterruptedException {
        return room.tryAcquire(atLeast, WAIT_MILLIS, TimeUnit.MILLISECONDS) ? atLeast + room.drainPermits() : 0;
    }

    /** Gives back room that was not filled, or whose mail has been dealt with. */
    void free(int places) {
        room.release(places);
    }

    void put(Claim claim, Message message, Instant windowEnd) {
        ready.add(new QueuedMail(claim, message, windowEnd, Deadline.in(LONGEST_STAY)));
    }

    /** Waits a moment for a mail. */
    @Nullable
    QueuedMail take() throws InterruptedException {
        return ready.poll(WAIT_MILLIS, TimeUnit.MILLISECONDS);
    }

    List<QueuedMail> takeAll() {
        List<QueuedMail> all = new ArrayList<>();
        ready.drainTo(all);
        return all;
    }
}

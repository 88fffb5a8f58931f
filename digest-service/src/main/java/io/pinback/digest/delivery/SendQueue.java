package io.pinback.digest.delivery;

import io.pinback.loops.Deadline;
import io.pinback.smtp.Message;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Mail that is claimed and rendered, and waits for a connection. */
final class SendQueue {

    /** Bounds how outdated the {@link BatchRecheck} can be when a send starts. */
    private static final Duration LONGEST_STAY = Duration.ofSeconds(1);

    private static final long WAIT_MILLIS = 250;

    /** Well below the longest stay, so that what is claimed at the recent pace is still fresh when its turn comes. */
    private static final Duration RECENT = LONGEST_STAY.dividedBy(4);

    private static final int MOST_RECENT = 256;

    record QueuedMail(Claim claim, Message message, Instant windowEnd, Deadline freshUntil) {
        boolean mayStart() {
            return !freshUntil.passed() && !claim.startBy().passed();
        }
    }

    private final BlockingQueue<QueuedMail> ready = new LinkedBlockingQueue<>();
    /** Mails that are queued, being sent, or waiting for their outcome to be recorded. */
    private int held;

    /** For each of the latest mails that were dealt with, when it stops being recent. */
    private final Deque<Deadline> recent = new ArrayDeque<>();

    /** How many mails were finished within the recent period, as an estimate for the next such period. */
    synchronized int recentlyDone() {
        recent.removeIf(Deadline::passed);
        return recent.size();
    }

    /**
     * Waits briefly until there is room for at least that many mails. Returns the free room, or zero if there is too
     * little.
     */
    synchronized int awaitRoom(int capacity, int atLeast) throws InterruptedException {
        Deadline deadline = Deadline.in(Duration.ofMillis(WAIT_MILLIS));
        while (capacity - held < atLeast) {
            if (deadline.passed()) {
                return 0;
            }
            TimeUnit.NANOSECONDS.timedWait(this, deadline.remaining().toNanos());
        }
        return capacity - held;
    }

    synchronized void put(Claim claim, Message message, Instant windowEnd) {
        held++;
        ready.add(new QueuedMail(claim, message, windowEnd, Deadline.in(LONGEST_STAY)));
    }

    /** Makes room, once a mail from {@link #take} has been dealt with. */
    synchronized void done() {
        held--;
        if (recent.size() == MOST_RECENT) {
            recent.removeFirst();
        }
        recent.addLast(Deadline.in(RECENT));
        notifyAll();
    }

    /** Waits a moment for a mail. */
    @Nullable
    QueuedMail take() throws InterruptedException {
        return ready.poll(WAIT_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Empties the queue, and gives its claims back unsent. */
    synchronized void releaseAll(OutcomeWriter outcomeWriter) {
        for (QueuedMail mail = ready.poll(); mail != null; mail = ready.poll()) {
            outcomeWriter.submit(Outcome.released(mail.claim()));
            done();
        }
    }
}

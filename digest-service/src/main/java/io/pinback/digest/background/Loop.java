package io.pinback.digest.background;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** A thread that repeats one step until it is stopped. A step that throws is tried again, and is never interrupted. */
public final class Loop {

    private static final Duration AFTER_FAILURE = Duration.ofMillis(250);

    @FunctionalInterface
    public interface Step {
        /** Does a bounded piece of work, and returns how long to wait before the next. */
        Duration run() throws InterruptedException;
    }

    private final CountDownLatch stop = new CountDownLatch(1);
    private final Thread thread;

    Loop(String name, Step step) {
        thread = new Thread(() -> repeat(step, new FailureLog(name)), name);
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    private void repeat(Step step, FailureLog failures) {
        try {
            Duration wait = Duration.ZERO;
            while (!stop.await(wait.toNanos(), TimeUnit.NANOSECONDS)) {
                try {
                    wait = step.run();
                    failures.recovered();
                } catch (RuntimeException failure) {
                    failures.failed(failure);
                    wait = AFTER_FAILURE;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Lets the step that is running finish, and starts no other. */
    public void stop() {
        stop.countDown();
    }

    /** Stops the loop and waits for its last step, but not beyond the deadline. */
    public void finish(Deadline deadline) throws InterruptedException {
        stop();
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline.remaining().toNanos());
    }

    boolean died() {
        return !thread.isAlive() && stop.getCount() > 0;
    }

    String name() {
        return thread.getName();
    }
}

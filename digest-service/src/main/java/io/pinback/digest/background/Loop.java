package io.pinback.digest.background;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * A thread that repeats one step until it is stopped. A step is never interrupted, and is tried again if it throws. Only
 * a class that cannot be loaded, which stays so until a restart, ends the thread.
 */
public final class Loop {

    private static final Logger LOG = Logger.getLogger(Loop.class);
    private static final Duration AFTER_FAILURE = Duration.ofMillis(250);

    @FunctionalInterface
    public interface Step {
        /** Does a bounded piece of work, and returns how long to wait before the next. */
        Duration run() throws InterruptedException;

        /** Runs on the loop's thread, after the last step. */
        default void end() {}
    }

    private final CountDownLatch stop = new CountDownLatch(1);
    private final Thread thread;

    Loop(String name, Step step) {
        thread = new Thread(() -> repeat(step, new FailureLog(name)), name);
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler(
                (ended, error) -> LOG.errorf(error, "The thread %s has ended. Restart the service", name));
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
                } catch (LinkageError failure) {
                    throw failure;
                } catch (RuntimeException | Error failure) {
                    failures.failed(failure);
                    wait = AFTER_FAILURE;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            step.end();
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

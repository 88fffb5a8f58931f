package io.pinback.loops;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * A thread that repeats one step until it is stopped. Unlike a scheduled method, it can be woken, as by a commit.
 *
 * <p>A step is never interrupted, and is tried again if it throws. Only a class that cannot be loaded, which stays so
 * until a restart, ends the thread.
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

    private final Semaphore wakeUps = new Semaphore(0);
    private final Step step;
    private final FailureLog failures;
    private final Thread thread;
    private volatile boolean stopped;

    Loop(String name, Step step) {
        this.step = step;
        failures = new FailureLog(name);
        thread = new Thread(this::repeat, name);
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((ended, error) -> LOG.errorf(error, "The thread %s has ended", name));
    }

    public void start() {
        thread.start();
    }

    /** Cuts short the wait before the next step. If a step is running, another follows it at once. */
    public void wake() {
        wakeUps.release();
    }

    /** Lets the step that is running finish, and starts no other. */
    public void stop() {
        stopped = true;
        wake();
    }

    /** Stops the loop and waits for its last step, but not beyond the deadline. */
    public void finish(Deadline deadline) throws InterruptedException {
        stop();
        TimeUnit.NANOSECONDS.timedJoin(thread, deadline.remaining().toNanos());
    }

    boolean died() {
        return thread.getState() == Thread.State.TERMINATED && !stopped;
    }

    String name() {
        return thread.getName();
    }

    private void repeat() {
        try {
            while (!stopped) {
                if (wakeUps.tryAcquire(runStep().toNanos(), TimeUnit.NANOSECONDS)) {
                    wakeUps.drainPermits();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            step.end();
        }
    }

    private Duration runStep() throws InterruptedException {
        try {
            Duration wait = step.run();
            failures.recovered();
            return wait;
        } catch (LinkageError failure) {
            throw failure;
        } catch (RuntimeException | Error failure) {
            failures.failed(failure);
            // A sleep, so that being woken often does not make a failing step spin.
            Thread.sleep(AFTER_FAILURE.toMillis());
            return Duration.ZERO;
        }
    }
}

package io.pinback.annotation.platform.concurrent;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * The one thread of a background job that is woken by news, such as a commit, and otherwise sweeps at an interval. A
 * scheduled method cannot be woken, and would add its interval to every delay.
 *
 * <p>A loop that throws is run again, since not every installation restarts a process that is not live. Only a class
 * that cannot be loaded, which stays so until a restart, ends the thread. {@link WorkerLiveness} then reports it.
 */
public final class WorkerThread {
    /** The job's own loop. It should return soon after {@link #isRunning()} turns false. */
    public interface Loop {
        void run() throws InterruptedException;
    }

    private static final Logger LOG = Logger.getLogger(WorkerThread.class);
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);

    /** Those of this process that were started and have not been told to stop. */
    private static final Set<WorkerThread> STARTED = ConcurrentHashMap.newKeySet();

    private final Semaphore news = new Semaphore(0);
    private final Thread thread;
    private volatile boolean running = true;

    public WorkerThread(String name, Loop loop) {
        thread = new Thread(() -> keepRunning(loop), name);
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler(
                (ended, error) -> LOG.errorf(error, "The thread %s has ended. Restart the service", name));
    }

    /** The names of the threads that have ended without being told to. */
    static List<String> dead() {
        return STARTED.stream()
                .filter(worker -> !worker.thread.isAlive() && worker.running)
                .map(worker -> worker.thread.getName())
                .toList();
    }

    public void start() {
        thread.start();
        STARTED.add(this);
    }

    /** Gives the loop that long to finish what it has begun, and then interrupts it. */
    public void stop(Duration patience) throws InterruptedException {
        running = false;
        STARTED.remove(this);
        wake();
        thread.join(patience.toMillis());
        thread.interrupt();
    }

    public boolean isRunning() {
        return running;
    }

    public void wake() {
        news.release();
    }

    /** Returns at once if there was news since it last returned. */
    public void awaitNews(Duration atMost) throws InterruptedException {
        if (news.tryAcquire(atMost.toMillis(), TimeUnit.MILLISECONDS)) {
            news.drainPermits();
        }
    }

    private void keepRunning(Loop loop) {
        try {
            while (failed(loop) && running) {
                Thread.sleep(AFTER_FAILURE.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean failed(Loop loop) throws InterruptedException {
        try {
            loop.run();
            return false;
        } catch (LinkageError e) {
            throw e;
        } catch (RuntimeException | Error e) {
            LOG.errorf(e, "The thread %s failed, and starts again", thread.getName());
            return true;
        }
    }
}

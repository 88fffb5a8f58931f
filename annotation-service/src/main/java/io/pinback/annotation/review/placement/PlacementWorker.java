package io.pinback.annotation.review.placement;

import io.pinback.annotation.platform.concurrent.WorkerThread;
import io.pinback.annotation.review.placement.PlacementQueue.Task;
import io.pinback.annotation.review.placement.PlacementRequests.Requested;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Works off the pages that need placing, one at a time, which bounds the memory that their images take. Projects take
 * turns, and a page with much to do gives way when another project waits.
 */
@ApplicationScoped
class PlacementWorker {
    private static final Logger LOG = Logger.getLogger(PlacementWorker.class);
    private static final Duration REQUESTS_WAIT = Duration.ofSeconds(3);
    private static final Duration SWEEP_INTERVAL = Duration.ofSeconds(10);

    private final WorkerThread thread = new WorkerThread("placement", this::run);

    /** The requests that wait, each for its pages. */
    private final Map<CountDownLatch, Set<Long>> waiters = new ConcurrentHashMap<>();

    private final Placements placements;
    private final PlacementQueue queue;

    private volatile @Nullable Task leased;
    private long lastProjectId;

    PlacementWorker(Placements placements, PlacementQueue queue) {
        this.placements = placements;
        this.queue = queue;
    }

    void start(@Observes StartupEvent event) {
        thread.start();
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        thread.stop(Duration.ofSeconds(2));
    }

    /** The request waits a little, so that whoever uploads a version usually finds the pins on it at once. */
    void requested(@Observes(during = TransactionPhase.AFTER_SUCCESS) Requested requested) {
        var placed = new CountDownLatch(1);
        waiters.put(placed, requested.pageIds());
        thread.wake();
        try {
            if (!placed.await(REQUESTS_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
                LOG.debugf("Answering before the pins of pages %s are placed", requested.pageIds());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            waiters.remove(placed);
        }
    }

    /** On a timer, since a decoder or a wait for one cannot pause to do it. */
    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void renewLease() {
        Task task = leased;
        if (task != null) {
            queue.renew(task);
        }
    }

    private void run() throws InterruptedException {
        while (thread.isRunning()) {
            try {
                Optional<Task> task = queue.leaseAfter(lastProjectId);
                task.ifPresent(this::takeTurn);
                releaseWaiters();
                if (task.isPresent()) {
                    continue;
                }
            } catch (RuntimeException e) {
                LOG.warnf("The queue of placements could not be read, and will be tried again: %s", e.toString());
            }
            thread.awaitNews(SWEEP_INTERVAL);
        }
    }

    private void takeTurn(Task task) {
        lastProjectId = task.projectId();
        leased = task;
        try {
            var turn = new Turn(() -> !thread.isRunning() || queue.hasOtherProjectThan(task.projectId()));
            if (placements.update(task.projectId(), task.pageId(), turn)) {
                queue.finish(task);
            } else {
                queue.release(task);
            }
        } catch (RuntimeException e) {
            if (queue.isUnchanged(task)) {
                LOG.warnf(
                        "The pins of page %d could not be placed, and will be tried again: %s",
                        task.pageId(), e.toString());
            } else {
                // The cause may be that change, such as the deletion of an image, so there is no reason to wait.
                queue.release(task);
            }
        } finally {
            leased = null;
        }
    }

    private void releaseWaiters() {
        Map<CountDownLatch, Set<Long>> present = Map.copyOf(waiters);
        if (present.isEmpty()) {
            return;
        }
        List<Long> waiting = queue.waitingAmong(
                present.values().stream().flatMap(Set::stream).toList());
        present.forEach((placed, pageIds) -> {
            if (Collections.disjoint(pageIds, waiting)) {
                placed.countDown();
            }
        });
    }
}

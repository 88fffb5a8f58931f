package io.pinback.annotation.platform.jobs;

import io.micrometer.core.instrument.MeterRegistry;
import io.pinback.loops.Deadline;
import io.pinback.loops.Loop;
import io.pinback.loops.Loops;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;

/** Runs the jobs of one kind on one thread. A job whose result cannot be recorded runs again when its lease ends. */
final class JobWorker implements Loop.Step {
    static final Duration STOP_TIMEOUT = Duration.ofSeconds(5);

    private static final Logger LOG = Logger.getLogger(JobWorker.class);

    /** How soon it finds retries, and jobs that no commit on this replica announced. */
    private static final Duration POLL = Duration.ofMillis(500);

    final Loop loop;

    private final JobKind kind;
    private final JobQueue queue;
    private final JobMetrics metrics;
    private final Set<Job> underWay = ConcurrentHashMap.newKeySet();
    private final Queue<Runnable> resumable = new ConcurrentLinkedQueue<>();

    JobWorker(JobKind kind, JobQueue queue, MeterRegistry meters, Loops loops) {
        this.kind = kind;
        this.queue = queue;
        metrics = new JobMetrics(kind.name, meters);
        loop = loops.create("jobs-" + kind.name, this);
    }

    @Override
    public Duration run() {
        resume();
        int room = kind.capacity() - underWay.size();
        List<Job> jobs = room > 0 ? queue.lease(kind, room) : List.of();
        jobs.forEach(job -> perform(job, () -> kind.run(job)));
        kind.afterRound(jobs.isEmpty());
        return jobs.isEmpty() ? POLL : Duration.ZERO;
    }

    /** Gives the jobs that await an answer a moment to end, so that a deployment seldom repeats one. */
    @Override
    public void end() {
        Deadline deadline = Deadline.in(STOP_TIMEOUT);
        while (!underWay.isEmpty() && !deadline.passed()) {
            LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
            resume();
        }
    }

    void renewLeases() {
        if (!underWay.isEmpty()) {
            queue.renew(underWay);
        }
    }

    void sampleBacklog() {
        metrics.sample(queue);
    }

    private void resume() {
        while (!resumable.isEmpty()) {
            resumable.remove().run();
        }
    }

    private void perform(Job job, Callable<JobResult> work) {
        underWay.add(job);
        JobResult result = resultOf(job, work);
        if (result instanceof JobResult.Awaiting awaiting) {
            awaiting.rest().whenComplete((rest, failure) -> {
                resumable.add(() -> perform(
                        job, () -> awaiting.rest().toCompletableFuture().join().call()));
                loop.wake();
            });
            return;
        }
        underWay.remove(job);
        metrics.count(result);
        if (result instanceof JobResult.Failed failed) {
            queue.postpone(job, kind.retries.waitAfter(job.triedFor()), failed.error());
        } else if (result instanceof JobResult.Unfinished unfinished) {
            queue.postpone(job, unfinished.delay(), null);
        } else {
            queue.finish(job);
        }
    }

    private JobResult resultOf(Job job, Callable<JobResult> work) {
        try {
            return work.call();
        } catch (LinkageError e) {
            underWay.remove(job);
            throw e;
        } catch (Exception | Error e) {
            LOG.warnf("The %s job for %s failed, and will be tried again: %s", kind.name, job.key(), e.toString());
            return new JobResult.Failed(e.getClass().getName());
        }
    }
}

package io.pinback.annotation.platform.jobs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.micrometer.core.instrument.MeterRegistry;
import io.pinback.loops.Deadline;
import io.pinback.loops.Loops;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.enterprise.event.TransactionPhase;
import java.util.List;
import java.util.Map;

/** This replica's workers. There is one for each kind of job, so that no kind waits for another. */
@ApplicationScoped
class JobWorkers {
    private final Map<String, JobWorker> workers;

    JobWorkers(@All List<JobKind> kinds, JobQueue queue, MeterRegistry meters, Loops loops) {
        workers = kinds.stream().collect(toMap(kind -> kind.name, kind -> new JobWorker(kind, queue, meters, loops)));
    }

    void start(@Observes StartupEvent event) {
        workers.values().forEach(worker -> worker.loop.start());
    }

    void stop(@Observes(notifyObserver = Reception.IF_EXISTS) ShutdownEvent event) throws InterruptedException {
        workers.values().forEach(worker -> worker.loop.stop());
        Deadline deadline = Deadline.in(JobWorker.STOP_TIMEOUT);
        for (JobWorker worker : workers.values()) {
            worker.loop.finish(deadline);
        }
    }

    void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) JobQueue.Due due) {
        requireNonNull(workers.get(due.kind())).loop.wake();
    }

    /** On a timer, since a worker cannot pause a job to do it. */
    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void renewLeases() {
        workers.values().forEach(JobWorker::renewLeases);
    }

    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sampleBacklogs() {
        workers.values().forEach(JobWorker::sampleBacklog);
    }
}

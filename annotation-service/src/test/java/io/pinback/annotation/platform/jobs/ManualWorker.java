package io.pinback.annotation.platform.jobs;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.pinback.loops.Loops;
import io.quarkus.arc.Arc;

/** A replica's worker for a kind that the test has made, which runs on the test's thread when it is asked to. */
public final class ManualWorker {
    private final JobWorker worker;

    public ManualWorker(JobKind kind) {
        worker = new JobWorker(
                kind, Arc.container().select(JobQueue.class).get(), new SimpleMeterRegistry(), new Loops());
    }

    public void runAllDue() {
        boolean foundAny;
        do {
            foundAny = worker.run().isZero();
        } while (foundAny);
    }
}

package io.pinback.annotation.platform.jobs;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;

/** How an attempt at a job went. */
public sealed interface JobResult {
    /** The job leaves the queue, whether it succeeded or was given up. */
    record Done() implements JobResult {}

    /** The job is tried again by its kind's schedule. The error is stored, so it must hold no secret. */
    record Failed(String error) implements JobResult {}

    /** The job goes on after the delay, through no fault of its own. */
    record Unfinished(Duration delay) implements JobResult {}

    /** The job keeps its lease but no thread, until the stage completes with the rest of its work. */
    record Awaiting(CompletionStage<Callable<JobResult>> rest) implements JobResult {}
}

package io.pinback.annotation.platform.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Rows;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class JobQueueTest {
    private static final String KEY = "Café 太小";

    private final List<String> ran = new ArrayList<>();

    @AfterEach
    void removeTheJobs() {
        Rows.change("delete from job where kind = 'test'");
    }

    @Test
    void aJobThatThrowsWaitsByItsScheduleHoldsUpNoOtherAndStoresNoMessage() {
        add(KEY);
        add("next");
        Rows.change("update job set tried_since = now() - interval '10 hours' where kind = 'test'");

        replica(job -> {
                    if (job.key().equals(KEY)) {
                        throw new StackOverflowError("hunter2");
                    }
                    return new JobResult.Done();
                })
                .runAllDue();

        assertThat(ran).containsExactlyInAnyOrder(KEY, "next");
        assertThat(jobs("last_error")).containsExactly("java.lang.StackOverflowError");
        assertThat(jobs("round(extract(epoch from due_at - now()) / 3600)")).containsExactly("5");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRequestDuringAnAttemptRunsTheJobAgainAtOnce(boolean attemptFails) {
        add(KEY);

        replica(job -> {
                    if (job.attempts() > 1) {
                        return new JobResult.Done();
                    }
                    add(KEY);
                    return attemptFails ? new JobResult.Failed("It changed.") : new JobResult.Done();
                })
                .runAllDue();

        assertThat(ran).containsExactly(KEY, KEY);
        assertThat(jobs("key")).isEmpty();
    }

    @Test
    void anotherReplicaTakesOverOnlyWhenTheLeaseEndsAndTheLateResultIsIgnored() {
        var late = new CompletableFuture<Callable<JobResult>>();
        ManualWorker first = replica(job -> new JobResult.Awaiting(late));
        ManualWorker second = replica(job -> new JobResult.Awaiting(new CompletableFuture<>()));
        add(KEY);
        first.runAllDue();
        add(KEY);
        second.runAllDue();
        assertThat(ran).hasSize(1);

        Rows.change("update job set due_at = now() where kind = 'test'");
        second.runAllDue();
        late.complete(JobResult.Done::new);
        first.runAllDue();

        assertThat(ran).hasSize(2);
        assertThat(jobs("(leased and due_at > now())::text")).containsExactly("true");
    }

    @Test
    void jobsThatAwaitAnAnswerFillTheCapacityUntilItComes() {
        var answer = new CompletableFuture<Callable<JobResult>>();
        ManualWorker worker = replica(job -> new JobResult.Awaiting(answer));
        List.of("1", "2", "3").forEach(JobQueueTest::add);
        worker.runAllDue();
        assertThat(ran).containsExactlyInAnyOrder("1", "2");

        answer.complete(JobResult.Done::new);
        worker.runAllDue();

        assertThat(ran).hasSize(3);
        assertThat(jobs("key")).isEmpty();
    }

    private ManualWorker replica(Function<Job, JobResult> work) {
        return new ManualWorker(new JobKind("test", new RetrySchedule(50, Duration.ofHours(1), Duration.ofDays(1))) {
            @Override
            protected int capacity() {
                return 2;
            }

            @Override
            protected JobResult run(Job job) {
                ran.add(job.key());
                return work.apply(job);
            }
        });
    }

    private static void add(String key) {
        Rows.change("select add_job('test', ?)", key);
    }

    private static List<String> jobs(String column) {
        return Rows.select("select " + column + " from job where kind = 'test'");
    }
}

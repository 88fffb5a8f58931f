package io.pinback.digest.mailserver;

import static java.util.Comparator.comparing;

import io.pinback.digest.background.Backoff;
import io.pinback.smtp.SendResult;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Delivery in simulated time, around the real rules. The attempts of one round are claimed together, reach the server
 * in one random order and are recorded in another, as they would be by several connections and replicas.
 */
final class Simulation {

    static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

    private static final Duration STEP = Duration.ofMillis(20);
    private static final RetryPolicy POLICY =
            new RetryPolicy(new Backoff(Duration.ofSeconds(5), Duration.ofMinutes(15)), Duration.ofDays(3));

    static final class Batch {
        final UUID key;
        final Instant sealedAt;
        final boolean poison;
        Instant nextAttemptAt;
        Instant attemptedAt;
        Instant failingSince;
        BatchRefusal refusal;
        Decision decision;
        int attempts;

        private Batch(UUID key, Instant sealedAt, boolean poison) {
            this.key = key;
            this.sealedAt = sealedAt;
            this.poison = poison;
            this.nextAttemptAt = sealedAt;
        }

        boolean sent() {
            return decision instanceof Decision.Sent;
        }

        boolean failed() {
            return decision instanceof Decision.Failed;
        }
    }

    final List<Batch> batches = new ArrayList<>();
    final List<UUID> probes = new ArrayList<>();
    /** The batch of each attempt, in the order of recording. */
    final List<Batch> recorded = new ArrayList<>();

    private final int connections;
    private final Random random;
    private Instant now = START;
    private ServerState state = new ServerState(
            new FailureRun(Set.of(), Set.of(), Instant.EPOCH, Instant.EPOCH),
            new RefusalEvidence(Instant.EPOCH, Instant.EPOCH, Instant.EPOCH, "", Instant.EPOCH),
            null);

    Simulation(int connections, Random random) {
        this.connections = connections;
        this.random = random;
    }

    void seal(int count, Duration afterStart, boolean poison) {
        for (int i = 0; i < count; i++) {
            batches.add(new Batch(new UUID(0, batches.size()), START.plus(afterStart), poison));
        }
        Collections.shuffle(batches, random);
    }

    boolean paused() {
        return state.pause() != null;
    }

    /** Until every batch has ended, or so long after the start. */
    void run(Duration until, BiFunction<Batch, Instant, SendResult> server) {
        while (now.isBefore(START.plus(until)) && unsent().findAny().isPresent()) {
            Pause pause = state.pause();
            List<Batch> due = unsent().filter(batch -> !batch.nextAttemptAt.isAfter(now))
                    .sorted(comparing(batch -> batch.nextAttemptAt))
                    .limit(connections)
                    .toList();
            Optional<ProbeChoice> probe = pause != null && pause.probeIsDue(now) ? probe(pause) : Optional.empty();
            if (probe.isPresent()) {
                probes.add(probe.get().batch());
                attempt(List.of(batch(probe.get().batch())), probe.get().probe(), server);
            } else if (pause == null && !due.isEmpty()) {
                attempt(due, Probe.NONE, server);
            } else {
                now = pause != null
                        ? pause.nextProbeAt()
                        : unsent().map(batch -> batch.nextAttemptAt)
                                .min(Instant::compareTo)
                                .orElseThrow();
            }
        }
    }

    private Optional<ProbeChoice> probe(Pause pause) {
        Optional<Batch> tried = unsent().filter(batch -> batch.attempts > 0).min(comparing(batch -> batch.attemptedAt));
        Optional<Batch> untried = unsent().filter(batch -> batch.attempts == 0 && !batch.sealedAt.isAfter(now))
                .max(comparing(batch -> batch.sealedAt));
        return ProbeChoice.among(
                tried.map(batch -> batch.key).orElse(null),
                untried.map(batch -> batch.key).orElse(null),
                pause);
    }

    private void attempt(List<Batch> claimed, Probe probe, BiFunction<Batch, Instant, SendResult> server) {
        Instant start = now.plus(STEP);
        List<Attempt> attempts = new ArrayList<>();
        for (Batch batch : shuffled(claimed)) {
            now = now.plus(STEP);
            BatchHistory history =
                    state.historyOf(batch.attempts, batch.failingSince, batch.refusal, unsent().count() == 1);
            attempts.add(new Attempt(batch.key, history, probe, start, server.apply(batch, now)));
        }
        shuffled(attempts).forEach(this::store);
    }

    private void store(Attempt attempt) {
        now = now.plusMillis(1);
        boolean wasPaused = paused();
        AttemptJudge judge = new AttemptJudge(state, now, POLICY);
        Batch batch = batch(attempt.batch());
        batch.decision = judge.judge(attempt);
        recorded.add(batch);
        batch.attempts++;
        batch.attemptedAt = now;
        if (batch.decision instanceof Decision.Retry retry) {
            batch.nextAttemptAt = now.plus(retry.after());
            batch.refusal = retry.refusal();
            batch.failingSince = retry.mayExpire() ? Objects.requireNonNullElse(batch.failingSince, now) : null;
        }
        state = judge.state();
        if (wasPaused && !paused()) {
            unsent().filter(other -> other.refusal == null || !other.refusal.suspected())
                    .forEach(other -> other.nextAttemptAt = other.sealedAt);
        }
    }

    private Stream<Batch> unsent() {
        return batches.stream().filter(batch -> !batch.sent() && !batch.failed());
    }

    private Batch batch(UUID key) {
        return batches.stream().filter(batch -> batch.key.equals(key)).findAny().orElseThrow();
    }

    private <E> List<E> shuffled(List<E> list) {
        List<E> copy = new ArrayList<>(list);
        Collections.shuffle(copy, random);
        return copy;
    }
}

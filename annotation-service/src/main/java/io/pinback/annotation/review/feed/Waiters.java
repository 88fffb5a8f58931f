package io.pinback.annotation.review.feed;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.loops.Loop;
import io.pinback.loops.Loops;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * The requests that wait on this replica. One thread looks at the feed for all of them, so a waiter costs only memory.
 * It asks at an interval, because NOTIFY would make all writers commit one at a time, and LISTEN needs a connection of
 * its own that no pooler may share.
 */
@ApplicationScoped
class Waiters {
    private static final int MOST = 10_000;
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(100);

    /** While nobody waits, changes are still numbered at this interval, so that the next read is fast. */
    private static final Duration BETWEEN_IDLE_LOOKS = Duration.ofSeconds(10);

    private final Map<Watch, UniEmitter<? super Changes>> waiting = new ConcurrentHashMap<>();
    private final Loop loop;
    private final ChangeLog log;
    private volatile boolean closing;

    Waiters(ChangeLog log, MeterRegistry metrics, Loops loops) {
        this.log = log;
        loop = loops.create("change-feed", this::step);
        metrics.gaugeMapSize("pinback.feed.waiters", Tags.empty(), waiting);
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    /** A shutdown waits for the requests in progress, and these would outlast its patience. */
    void dismiss(@Observes ShutdownDelayInitiatedEvent event) {
        closing = true;
        waiting.forEach((watch, waiter) -> waiter.complete(watch.nothingYet()));
    }

    /** The first changes that the watch wants, or none once the time is up. */
    Uni<Changes> await(Watch watch, Duration atMost) {
        if (waiting.size() >= MOST) {
            throw new Refusal(Refusal.Code.UNAVAILABLE, "Too many requests are waiting for changes. Retry shortly.");
        }
        return Uni.createFrom()
                .<Changes>emitter(waiter -> enter(watch, waiter))
                .ifNoItem()
                .after(atMost)
                .recoverWithItem(watch::nothingYet)
                .onTermination()
                .invoke(() -> waiting.remove(watch));
    }

    private void enter(Watch watch, UniEmitter<? super Changes> waiter) {
        waiting.put(watch, waiter);
        loop.wake();
        if (closing) {
            waiter.complete(watch.nothingYet());
        }
    }

    private Duration step() throws InterruptedException {
        look();
        Thread.sleep(BETWEEN_LOOKS.toMillis());
        return waiting.isEmpty() ? BETWEEN_IDLE_LOOKS : Duration.ZERO;
    }

    /** A failed read advances no cursor, so the next read finds the same changes. */
    private void look() {
        long head = log.head();
        List<Watch> behind = waiting.keySet().stream()
                .filter(watch -> watch.position() < head)
                .toList();
        if (behind.isEmpty()) {
            return;
        }
        Set<Long> projects = behind.stream().map(Watch::projectId).collect(Collectors.toSet());
        long earliest = behind.stream().mapToLong(Watch::position).min().orElseThrow();
        Map<Long, List<Change>> changes = log.between(projects, earliest, head, Integer.MAX_VALUE).stream()
                .collect(Collectors.groupingBy(Change::projectId));
        for (Watch watch : behind) {
            watch.search(changes.getOrDefault(watch.projectId(), List.of()), head)
                    .ifPresent(found -> answer(watch, found));
        }
    }

    private void answer(Watch watch, Changes found) {
        UniEmitter<? super Changes> waiter = waiting.remove(watch);
        if (waiter != null) {
            waiter.complete(found);
        }
    }
}

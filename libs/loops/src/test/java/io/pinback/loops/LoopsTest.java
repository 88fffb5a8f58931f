package io.pinback.loops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.runtime.ShutdownEvent;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LoopsTest {

    private final Loops loops = new Loops();
    private final AtomicInteger steps = new AtomicInteger();

    @AfterEach
    void aStoppedLoopIsNotDead() throws InterruptedException {
        loops.onStop(new ShutdownEvent());
        assertThat(loops.dead()).isEmpty();
    }

    @Test
    void aLoopOutlivesAnError() {
        loops.start("recursing", () -> {
            if (steps.incrementAndGet() == 1) {
                throw new StackOverflowError();
            }
            return Duration.ofHours(1);
        });

        await().until(() -> steps.get() == 2);
        assertThat(loops.dead()).isEmpty();
    }

    @Test
    void wakingCutsTheWaitShort() {
        Loop loop = loops.create("waiting", () -> Duration.ofHours(steps.incrementAndGet()));
        assertThat(loops.dead()).isEmpty();
        loop.start();
        await().until(() -> steps.get() == 1);

        loop.wake();

        await().until(() -> steps.get() == 2);
    }

    @Test
    void aLoopThatCannotLoadAClassIsReportedAsDead() {
        loops.start("linking", () -> {
            throw new NoClassDefFoundError();
        });

        await().until(() -> loops.dead().equals(List.of("linking")));
    }
}

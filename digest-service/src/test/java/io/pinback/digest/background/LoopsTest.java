package io.pinback.digest.background;

import static io.pinback.digest.testing.ServiceTest.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.ShutdownEvent;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LoopsTest {

    private final Loops loops = new Loops();

    @AfterEach
    void stop() throws InterruptedException {
        loops.onStop(new ShutdownEvent());
    }

    @Test
    void aLoopOutlivesAnError() {
        var steps = new AtomicInteger();
        loops.start("recursing", () -> {
            if (steps.incrementAndGet() == 1) {
                throw new StackOverflowError();
            }
            return Duration.ofHours(1);
        });

        eventually().until(() -> steps.get() == 2);
        assertThat(loops.dead()).isEmpty();
    }

    @Test
    void aLoopThatCannotLoadAClassIsReportedAsDead() {
        loops.start("linking", () -> {
            throw new NoClassDefFoundError();
        });

        eventually().until(() -> loops.dead().equals(List.of("linking")));
    }
}

package io.pinback.loops;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Makes loops, and ends those that their owners have not ended by the close of the shutdown. */
@Singleton
public class Loops {

    private final List<Loop> loops = new CopyOnWriteArrayList<>();

    /** A loop that its owner starts later. */
    public Loop create(String name, Loop.Step step) {
        Loop loop = new Loop(name, step);
        loops.add(loop);
        return loop;
    }

    public Loop start(String name, Loop.Step step) {
        Loop loop = create(name, step);
        loop.start();
        return loop;
    }

    /** The names of loops that an error has ended. */
    List<String> dead() {
        return loops.stream().filter(Loop::died).map(Loop::name).toList();
    }

    void onStop(@Observes @Priority(Integer.MAX_VALUE) ShutdownEvent stop) throws InterruptedException {
        loops.forEach(Loop::stop);
        Deadline deadline = Deadline.in(Duration.ofSeconds(2));
        for (Loop loop : loops) {
            loop.finish(deadline);
        }
    }
}

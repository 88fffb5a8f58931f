package io.pinback.digest.background;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Starts loops, and ends those that their owners have not ended by the close of the shutdown. */
@Singleton
public class Loops {

    private final List<Loop> started = new CopyOnWriteArrayList<>();

    public Loop start(String name, Loop.Step step) {
        Loop loop = new Loop(name, step);
        loop.start();
        started.add(loop);
        return loop;
    }

    /** The names of loops that an error has ended. */
    public List<String> dead() {
        return started.stream().filter(Loop::died).map(Loop::name).toList();
    }

    void onStop(@Observes @Priority(Integer.MAX_VALUE) ShutdownEvent stop) throws InterruptedException {
        started.forEach(Loop::stop);
        Deadline deadline = Deadline.in(Duration.ofSeconds(2));
        for (Loop loop : started) {
            loop.finish(deadline);
        }
    }
}

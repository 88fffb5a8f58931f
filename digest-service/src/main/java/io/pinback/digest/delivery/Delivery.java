package io.pinback.digest.delivery;

import io.pinback.digest.background.Backoff;
import io.pinback.digest.settings.DigestSettings;
import io.pinback.loops.Deadline;
import io.pinback.loops.Loop;
import io.pinback.loops.Loops;
import io.pinback.smtp.SmtpTransport;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Starts the stages of delivery, and drains them at shutdown: the {@link SendQueueFiller} fills the {@link SendQueue}, a
 * {@link SendWorker} for each connection empties it, and the {@link OutcomeWriter} records what came of it.
 */
@Singleton
class Delivery {

    private static final Duration AFTER_FAILURE = Duration.ofMillis(10);
    private static final Duration AFTER_THROTTLING = Duration.ofMillis(250);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

    private final SendQueue queue = new SendQueue();
    private final List<Loop> sending = new ArrayList<>();
    private final SendQueueFiller filler;
    private final OutcomeWriter outcomeWriter;
    private final DigestSettings settings;

    Delivery(SendQueueFiller filler, OutcomeWriter outcomeWriter, DigestSettings settings) {
        this.filler = filler;
        this.outcomeWriter = outcomeWriter;
        this.settings = settings;
    }

    void onStart(
            @Observes StartupEvent start,
            Loops loops,
            SmtpTransport server,
            AttemptReporter reporter,
            LeaseTakeover takeover) {
        loops.start("recording", outcomeWriter::writeWaiting);
        loops.start("takeover", takeover::freeExpiredLeases);
        Throttle throttle = new Throttle(settings.connections(), waitsFrom(AFTER_THROTTLING), System::nanoTime);
        var shared = new SendWorker.Shared(
                queue, throttle, outcomeWriter, reporter, settings.sendTimeout(), waitsFrom(AFTER_FAILURE));
        for (int i = 1; i <= settings.connections(); i++) {
            sending.add(loops.start("sending-" + i, new SendWorker(server.connection(), shared)));
        }
        sending.add(loops.start("claiming", () -> filler.fill(queue, throttle.allowedConnections())));
    }

    /** Sends in flight finish and are recorded, and other claims go back. Past the lease, waiting would be of no use. */
    void onStop(@Observes(notifyObserver = Reception.IF_EXISTS) ShutdownEvent stop) throws InterruptedException {
        Deadline deadline = Deadline.in(settings.lease());
        sending.forEach(Loop::stop);
        queue.releaseAll(outcomeWriter);
        for (Loop loop : sending) {
            loop.finish(deadline);
        }
        queue.releaseAll(outcomeWriter);
        outcomeWriter.awaitAllWritten(deadline);
    }

    /** A connection never waits longer than a batch would. */
    private Backoff waitsFrom(Duration least) {
        Duration most = Collections.min(List.of(LONGEST_WAIT, settings.retryMax()));
        return new Backoff(Collections.min(List.of(least, most)), most);
    }
}

package io.pinback.digest.delivery;

import io.pinback.digest.background.Deadline;
import io.pinback.digest.background.Loop;
import io.pinback.digest.background.Loops;
import io.pinback.digest.settings.DigestSettings;
import io.pinback.plumbing.smtp.SmtpTransport;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts the stages of delivery, and drains them at shutdown: the {@link SendQueueFiller} fills the {@link SendQueue}, a
 * {@link SendWorker} for each connection empties it, and the {@link OutcomeWriter} records what came of it.
 */
@Singleton
class Delivery {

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
        for (int i = 1; i <= settings.connections(); i++) {
            SendWorker worker = new SendWorker(filler.queue(), server.connection(), outcomeWriter, reporter, settings);
            sending.add(loops.start("sending-" + i, worker));
        }
        sending.add(loops.start("claiming", filler::fill));
    }

    /** Sends in flight finish and are recorded, and other claims go back. Past the lease, waiting would be of no use. */
    void onStop(@Observes(notifyObserver = Reception.IF_EXISTS) ShutdownEvent stop) throws InterruptedException {
        Deadline deadline = Deadline.in(settings.lease());
        sending.forEach(Loop::stop);
        releaseUnstarted();
        for (Loop loop : sending) {
            loop.finish(deadline);
        }
        releaseUnstarted();
        outcomeWriter.awaitAllWritten(deadline);
    }

    private void releaseUnstarted() {
        filler.queue().takeAll().forEach(mail -> outcomeWriter.submit(Outcome.released(mail.claim())));
    }
}

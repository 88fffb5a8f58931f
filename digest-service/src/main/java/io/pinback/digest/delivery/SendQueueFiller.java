package io.pinback.digest.delivery;

import io.pinback.digest.domain.SkipCounters;
import io.pinback.digest.mail.Composer;
import io.pinback.loops.Deadline;
import io.pinback.smtp.Message;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Claims and renders batches while the connections are busy with earlier ones. */
@Singleton
class SendQueueFiller {

    private static final Logger LOG = Logger.getLogger(SendQueueFiller.class);
    private static final Duration IDLE = Duration.ofMillis(250);

    private final Claims claims;
    private final Composer composer;
    private final RateLimit rateLimit;
    private final OutcomeWriter outcomeWriter;
    private final SkipCounters skips;

    SendQueueFiller(
            Claims claims, Composer composer, RateLimit rateLimit, OutcomeWriter outcomeWriter, SkipCounters skips) {
        this.claims = claims;
        this.composer = composer;
        this.rateLimit = rateLimit;
        this.outcomeWriter = outcomeWriter;
        this.skips = skips;
    }

    /** The step of the claiming loop, for so many connections in use. */
    Duration fill(SendQueue queue, int connections) throws InterruptedException {
        int room = awaitRoom(queue, connections);
        if (room == 0) {
            return Duration.ZERO;
        }
        Claims.Taken taken = claims.take(Math.min(room, rateLimit.mostAtOnce()));
        taken.skipped().forEach(skips::count);
        List<Deadline> startTimes = rateLimit.reserve(taken.batches().size());
        for (int i = 0; i < startTimes.size(); i++) {
            Claims.Claimed batch = taken.batches().get(i);
            Optional<Message> message = render(batch);
            if (message.isPresent()) {
                startTimes.get(i).await();
                queue.put(batch.claim(), message.get(), batch.digest().windowEnd());
            }
        }
        return taken.equals(Claims.Taken.NOTHING) ? IDLE : Duration.ZERO;
    }

    private int awaitRoom(SendQueue queue, int connections) throws InterruptedException {
        if (rateLimit.limited()) {
            // Nothing is fetched ahead, or mail that had waited would leave in a burst.
            return queue.awaitRoom(connections, 1);
        }
        // Much of a claim's cost does not depend on its size, so the faster mail leaves, the more is claimed at once.
        int ahead = Math.max(connections, queue.recentlyDone());
        return queue.awaitRoom(connections + ahead, Math.max(1, ahead / 2));
    }

    /** A batch that cannot be rendered fails alone. */
    private Optional<Message> render(Claims.Claimed batch) {
        try {
            return Optional.of(composer.compose(batch.digest()));
        } catch (RuntimeException e) {
            LOG.errorf(e, "Batch %s could not be rendered", batch.claim().key());
            outcomeWriter.submit(Outcome.notRendered(batch.claim()));
            return Optional.empty();
        }
    }
}

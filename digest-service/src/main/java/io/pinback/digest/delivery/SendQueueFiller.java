package io.pinback.digest.delivery;

import io.pinback.digest.background.Deadline;
import io.pinback.digest.domain.SkipCounters;
import io.pinback.digest.mail.Composer;
import io.pinback.plumbing.smtp.Message;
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

    private record Rendered(Claims.Claimed batch, Message message) {}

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
        // Under a rate limit nothing is fetched ahead, or mail that had waited would leave in a burst.
        int room = rateLimit.limited()
                ? queue.awaitRoom(connections, 1)
                : queue.awaitRoom(2 * connections, Math.max(1, connections / 2));
        if (room == 0) {
            return Duration.ZERO;
        }
        Claims.Taken taken = claims.take(Math.min(room, rateLimit.mostAtOnce()));
        taken.skipped().forEach(skips::count);
        List<Rendered> mails = taken.batches().stream()
                .flatMap(batch -> render(batch).stream())
                .toList();
        List<Deadline> startTimes = rateLimit.reserve(mails.size());
        for (int i = 0; i < mails.size(); i++) {
            Claims.Claimed batch = mails.get(i).batch();
            startTimes.get(i).await();
            queue.put(batch.claim(), mails.get(i).message(), batch.digest().windowEnd());
        }
        return taken.equals(Claims.Taken.NOTHING) ? IDLE : Duration.ZERO;
    }

    /** A batch that cannot be rendered fails alone. */
    private Optional<Rendered> render(Claims.Claimed batch) {
        try {
            return Optional.of(new Rendered(batch, composer.compose(batch.digest())));
        } catch (RuntimeException e) {
            LOG.errorf(e, "Batch %s could not be rendered", batch.claim().key());
            outcomeWriter.submit(Outcome.notRendered(batch.claim()));
            return Optional.empty();
        }
    }
}

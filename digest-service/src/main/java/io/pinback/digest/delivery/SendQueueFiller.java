package io.pinback.digest.delivery;

import io.pinback.digest.background.Deadline;
import io.pinback.digest.delivery.Claims.Claimed;
import io.pinback.digest.domain.SkipCounters;
import io.pinback.digest.domain.SkipReason;
import io.pinback.digest.mail.Composer;
import io.pinback.digest.settings.DigestSettings;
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

    private record Rendered(Claimed batch, Message message) {}

    private final Claims claims;
    private final Composer composer;
    private final RateLimit rateLimit;
    private final OutcomeWriter outcomeWriter;
    private final SkipCounters skips;
    private final SendQueue queue;
    private final int fewestAtOnce;

    SendQueueFiller(
            Claims claims,
            Composer composer,
            RateLimit rateLimit,
            OutcomeWriter outcomeWriter,
            SkipCounters skips,
            DigestSettings settings) {
        this.claims = claims;
        this.composer = composer;
        this.rateLimit = rateLimit;
        this.outcomeWriter = outcomeWriter;
        this.skips = skips;
        // Under a rate limit nothing is fetched ahead, or mail that had waited would leave in a burst.
        int connections = settings.connections();
        this.queue = new SendQueue(rateLimit.limited() ? connections : 2 * connections);
        this.fewestAtOnce = rateLimit.limited() ? 1 : Math.max(1, connections / 2);
    }

    SendQueue queue() {
        return queue;
    }

    /** The step of the claiming loop. */
    Duration fill() throws InterruptedException {
        int room = queue.reserve(fewestAtOnce);
        if (room == 0) {
            return Duration.ZERO;
        }
        try {
            List<Claimed> claimed = claims.take(Math.min(room, rateLimit.mostAtOnce()));
            List<Rendered> mails =
                    claimed.stream().flatMap(batch -> render(batch).stream()).toList();
            List<Deadline> startTimes = rateLimit.reserve(mails.size());
            for (int i = 0; i < mails.size(); i++) {
                Claimed batch = mails.get(i).batch();
                startTimes.get(i).await();
                queue.put(batch.claim(), mails.get(i).message(), batch.digest().windowEnd());
                room--;
            }
            return claimed.isEmpty() ? IDLE : Duration.ZERO;
        } finally {
            queue.free(room);
        }
    }

    /** Empty if the batch ends here. One that cannot be rendered fails alone. */
    private Optional<Rendered> render(Claimed batch) {
        Claim claim = batch.claim();
        SkipReason cancelFor = claim.cancelFor();
        if (cancelFor != null) {
            outcomeWriter.submit(Outcome.cancelled(claim, cancelFor));
            skips.count(cancelFor, batch.digest().counts().items());
            return Optional.empty();
        }
        try {
            return Optional.of(new Rendered(batch, composer.compose(batch.digest())));
        } catch (RuntimeException e) {
            LOG.errorf(e, "Batch %s could not be rendered", claim.key());
            outcomeWriter.submit(Outcome.failed(claim, "could not be rendered; see the log"));
            return Optional.empty();
        }
    }
}

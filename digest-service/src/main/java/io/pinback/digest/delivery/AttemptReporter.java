package io.pinback.digest.delivery;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.pinback.digest.domain.EnumCodes;
import io.pinback.smtp.SendResult;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jboss.logging.Logger;

/** Counts attempts, and logs those that fail. */
@Singleton
class AttemptReporter {

    private static final Logger LOG = Logger.getLogger(AttemptReporter.class);

    private final Map<AttemptKind, Counter> attempts = new EnumMap<>(AttemptKind.class);
    private final Timer delay;
    private final Clock clock;

    AttemptReporter(MeterRegistry meters, Clock clock) {
        this.clock = clock;
        for (AttemptKind kind : AttemptKind.values()) {
            attempts.put(kind, meters.counter("pinback.digest.sends", "outcome", EnumCodes.of(kind)));
        }
        this.delay = Timer.builder("pinback.digest.delivery.delay")
                .description("From the close of a window to the record of its mail as sent")
                .serviceLevelObjectives(LongStream.of(1, 5, 15, 60, 300, 900, 1800, 3600, 14_400, 86_400)
                        .mapToObj(Duration::ofSeconds)
                        .toArray(Duration[]::new))
                .register(meters);
    }

    void report(SendQueue.QueuedMail mail, SendResult result) {
        AttemptKind kind = AttemptKind.of(result);
        Objects.requireNonNull(attempts.get(kind)).increment();
        if (result instanceof SendResult.Failure failure) {
            LOG.warnf(
                    "Batch %s was not sent (%s): %s",
                    mail.claim().key(), EnumCodes.of(kind), failure.problem().summary());
        } else {
            delay.record(Duration.between(mail.windowEnd(), clock.instant()));
        }
    }
}

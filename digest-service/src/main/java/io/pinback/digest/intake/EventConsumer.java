package io.pinback.digest.intake;

import io.opentelemetry.api.trace.Span;
import io.pinback.digest.background.FailureLog;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Hands each poll to {@link Intake} and then, once it is stored, to {@link OffsetCommitter}. */
@ApplicationScoped
class EventConsumer {

    private final FailureLog failures = new FailureLog("intake");
    private final Intake intake;
    private final RecordSpans recordSpans;
    private final OffsetCommitter offsets;

    EventConsumer(Intake intake, RecordSpans recordSpans, OffsetCommitter offsets) {
        this.intake = intake;
        this.recordSpans = recordSpans;
        this.offsets = offsets;
    }

    /** Never fails: a failure would refuse every record of the poll, and what is left to fail here is the database. */
    @Incoming(OffsetCommitter.CHANNEL)
    Uni<Void> consume(ConsumerRecords<byte[], byte[]> poll) {
        List<RawRecord> records = new ArrayList<>(poll.count());
        poll.forEach(record -> records.add(RawRecord.of(record)));
        List<Span> spans = recordSpans.resume(poll);
        return Uni.createFrom()
                .voidItem()
                .invoke(() -> intake.take(records))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .onFailure()
                .invoke(failures::failed)
                .onFailure()
                .retry()
                .withBackOff(Duration.ofMillis(100), Duration.ofSeconds(2))
                .indefinitely()
                .invoke(failures::recovered)
                .invoke(() -> offsets.stored(poll))
                .eventually(() -> spans.forEach(Span::end));
    }
}

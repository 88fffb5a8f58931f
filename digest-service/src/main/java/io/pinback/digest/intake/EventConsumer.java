package io.pinback.digest.intake;

import io.opentelemetry.api.trace.Span;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecords;

/** Hands a poll to {@link Intake}. */
@Singleton
class EventConsumer {

    private static final int MOST_PARTS = 3;
    private static final int SMALLEST_PART = 250;

    private final Intake intake;
    private final RecordSpans recordSpans;

    EventConsumer(Intake intake, RecordSpans recordSpans) {
        this.intake = intake;
        this.recordSpans = recordSpans;
    }

    /** Returns once every record is stored or quarantined. */
    void consume(ConsumerRecords<byte[], byte[]> poll) {
        List<Span> spans = recordSpans.resume(poll);
        try {
            CompletableFuture.allOf(parts(poll).stream().map(this::store).toArray(CompletableFuture[]::new))
                    .join();
        } finally {
            spans.forEach(Span::end);
        }
    }

    /**
     * A large poll is stored in parts side by side, as if by several replicas, so that Postgres writes one while another is
     * parsed. The records of one key stay together and in order.
     */
    static List<List<RawRecord>> parts(ConsumerRecords<byte[], byte[]> poll) {
        int count = Math.max(1, Math.min(MOST_PARTS, poll.count() / SMALLEST_PART));
        List<List<RawRecord>> parts =
                Stream.<List<RawRecord>>generate(ArrayList::new).limit(count).toList();
        poll.forEach(record ->
                parts.get(Math.floorMod(Arrays.hashCode(record.key()), count)).add(RawRecord.of(record)));
        return parts;
    }

    private CompletableFuture<Void> store(List<RawRecord> records) {
        return CompletableFuture.runAsync(() -> intake.take(records), Infrastructure.getDefaultWorkerPool());
    }
}

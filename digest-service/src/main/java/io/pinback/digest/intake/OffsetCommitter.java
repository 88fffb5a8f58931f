package io.pinback.digest.intake;

import io.pinback.digest.background.Loops;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RebalanceInProgressException;

/**
 * Commits the offsets of stored records, and keeps trying. The connector's own strategies try once, so a commit that
 * met a rebalance or an outage would show as lag, to alerts and autoscalers, until its partition's next record.
 */
@Singleton
class OffsetCommitter {

    static final String CHANNEL = "events";

    private static final Duration PAUSE = Duration.ofMillis(250);
    /** Short, because the consumer does not poll meanwhile. */
    private static final Duration CALL_TIMEOUT = Duration.ofSeconds(2);

    private final Map<TopicPartition, Long> uncommitted = new ConcurrentHashMap<>();
    private final Semaphore newOffsets = new Semaphore(0);
    private final KafkaClientService kafka;

    OffsetCommitter(KafkaClientService kafka) {
        this.kafka = kafka;
    }

    void onStart(@Observes StartupEvent start, Loops loops) {
        loops.start("committing", this::commitWaiting);
    }

    void stored(ConsumerRecords<?, ?> poll) {
        for (TopicPartition partition : poll.partitions()) {
            var records = poll.records(partition);
            if (!records.isEmpty()) {
                uncommitted.put(partition, records.get(records.size() - 1).offset() + 1);
            }
        }
        newOffsets.release();
    }

    /** The step of the committing loop. If it throws, the offsets stay for the next. */
    private Duration commitWaiting() throws InterruptedException {
        newOffsets.drainPermits();
        Map<TopicPartition, Long> waiting = Map.copyOf(uncommitted);
        if (waiting.isEmpty()) {
            newOffsets.tryAcquire(PAUSE.toMillis(), TimeUnit.MILLISECONDS);
            return Duration.ZERO;
        }
        try {
            kafka.getConsumer(CHANNEL)
                    .runOnPollingThread(consumer -> {
                        commit(consumer, waiting);
                    })
                    .await()
                    .atMost(CALL_TIMEOUT.multipliedBy(5));
        } catch (RebalanceInProgressException routine) {
            return PAUSE;
        }
        waiting.forEach(uncommitted::remove);
        return Duration.ZERO;
    }

    /**
     * A partition that has moved is left to its new owner, which reads those records again. One that has moved and come
     * back may be further on than this replica got.
     */
    private static void commit(Consumer<?, ?> consumer, Map<TopicPartition, Long> offsets) {
        Map<TopicPartition, OffsetAndMetadata> committed = consumer.committed(consumer.assignment(), CALL_TIMEOUT);
        Map<TopicPartition, OffsetAndMetadata> ahead = new HashMap<>();
        offsets.forEach((partition, next) -> {
            OffsetAndMetadata last = committed.get(partition);
            if (consumer.assignment().contains(partition) && (last == null || last.offset() < next)) {
                ahead.put(partition, new OffsetAndMetadata(next));
            }
        });
        consumer.commitSync(ahead, CALL_TIMEOUT);
    }
}

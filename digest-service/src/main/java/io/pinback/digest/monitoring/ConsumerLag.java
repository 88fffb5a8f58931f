package io.pinback.digest.monitoring;

import static io.quarkus.scheduler.Scheduled.ConcurrentExecution.SKIP;
import static java.util.stream.Collectors.toMap;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.pinback.digest.settings.TopicSettings;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The group's lag as the brokers see it. A consumer's own figure would freeze exactly when the consumer is stuck. */
@Singleton
class ConsumerLag {

    private static final Logger LOG = Logger.getLogger(ConsumerLag.class);

    private final Map<String, Object> kafka;
    private final String topic;
    private volatile @Nullable Admin admin;
    private volatile double records = Double.NaN;

    ConsumerLag(TopicSettings settings) {
        this.kafka = settings.clientSettings();
        this.kafka.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, 5_000);
        this.kafka.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, 5_000);
        this.topic = settings.name();
    }

    void onStart(@Observes StartupEvent start, MeterRegistry meters) {
        Gauge.builder("pinback.digest.consumer.lag", () -> records)
                .description("Records of the topic that the consumer group has not committed; NaN without Kafka")
                .register(meters);
    }

    @Scheduled(every = "10s", concurrentExecution = SKIP)
    void refresh() throws InterruptedException {
        try {
            records = (double) measure(admin());
        } catch (ExecutionException | KafkaException e) {
            records = Double.NaN;
            LOG.debug("The consumer lag is unknown", e);
        }
    }

    private long measure(Admin admin) throws InterruptedException, ExecutionException {
        var description =
                admin.describeTopics(List.of(topic)).allTopicNames().get().get(topic);
        List<TopicPartition> partitions = Objects.requireNonNull(description).partitions().stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
        var committed = admin.listConsumerGroupOffsets(TopicSettings.GROUP)
                .partitionsToOffsetAndMetadata()
                .get();
        var starts = admin.listOffsets(partitions.stream().collect(toMap(p -> p, p -> OffsetSpec.earliest())));
        var ends = admin.listOffsets(partitions.stream().collect(toMap(p -> p, p -> OffsetSpec.latest())));
        long lag = 0;
        for (TopicPartition partition : partitions) {
            OffsetAndMetadata done = committed.get(partition);
            long next = Math.max(starts.partitionResult(partition).get().offset(), done == null ? 0 : done.offset());
            lag += Math.max(0, ends.partitionResult(partition).get().offset() - next);
        }
        return lag;
    }

    /** Made on first use, because making one fails while the brokers' names do not resolve. */
    private synchronized Admin admin() {
        if (admin == null) {
            admin = Admin.create(kafka);
        }
        return admin;
    }

    @PreDestroy
    void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }
}

package io.pinback.blockedaddresses;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.kafka.TopicAdmin;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;

/** Publishes to the {@link MailTopic}, for one thread. Changes are rare, so it holds no connection between them. */
public final class MailTopicWriter {
    private final MailTopic topic;
    private boolean topicExists;

    public MailTopicWriter(MailTopic topic) {
        this.topic = topic;
    }

    /** True if Kafka has acknowledged them all. The first call checks the topic even if there is nothing to publish. */
    public boolean publish(List<BlockChange> changes) throws InterruptedException {
        if (topic.isResting()) {
            return false;
        }
        try {
            if (!topicExists) {
                try (TopicAdmin admin = topic.admin()) {
                    admin.createIfMissing(MailTopic.PARTITIONS);
                }
                topicExists = true;
            }
            if (!changes.isEmpty()) {
                send(changes);
                topic.worked();
            }
            return true;
        } catch (ExecutionException | KafkaException e) {
            topicExists = false;
            topic.failed(e, "Write");
            return false;
        }
    }

    private void send(List<BlockChange> changes) throws ExecutionException, InterruptedException {
        Producer<String, String> producer =
                new KafkaProducer<>(settings(), new StringSerializer(), new StringSerializer());
        try {
            // Fails once, where each send would wait for the topic in its turn.
            producer.partitionsFor(topic.partition().topic());
            for (Future<RecordMetadata> sent :
                    changes.stream().map(this::record).map(producer::send).toList()) {
                sent.get();
            }
        } finally {
            producer.close(Duration.ZERO);
        }
    }

    /** An idempotent producer needs further rights on older brokers, and a repeat does no harm. */
    private Map<String, Object> settings() {
        Map<String, Object> settings = topic.clientSettings();
        settings.put(ProducerConfig.ACKS_CONFIG, "all");
        settings.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, false);
        settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, MailTopic.CALL_TIMEOUT.toMillis());
        settings.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 2 * (int) MailTopic.CALL_TIMEOUT.toMillis());
        return settings;
    }

    private ProducerRecord<String, String> record(BlockChange change) {
        TopicPartition to = topic.partition();
        var record =
                new ProducerRecord<>(to.topic(), to.partition(), BlockEvents.keyOf(change), BlockEvents.write(change));
        record.headers().add("content-type", "application/cloudevents+json; charset=UTF-8".getBytes(UTF_8));
        return record;
    }
}

package io.pinback.blockedaddresses;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pinback.kafka.TopicAdmin;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Reads the {@link MailTopic} from its start, and again whenever it has been made again. It keeps no offset, since the
 * topic is small and a repeat is harmless.
 */
public final class MailTopicReader implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(MailTopicReader.class);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration POLL = Duration.ofMillis(200);

    private final MailTopic topic;
    private final TopicAdmin admin;
    private final List<BlockChange> unstored = new ArrayList<>();
    private @Nullable KafkaConsumer<String, String> consumer;
    private @Nullable Uuid topicId;

    public MailTopicReader(MailTopic topic) {
        this.topic = topic;
        this.admin = topic.admin();
    }

    /** Hands over what has arrived, and says whether anything had. If the store throws, the next call repeats it. */
    public synchronized boolean readInto(Consumer<List<BlockChange>> store) {
        if (unstored.isEmpty() && !topic.isResting()) {
            poll();
        }
        if (unstored.isEmpty()) {
            return false;
        }
        store.accept(List.copyOf(unstored));
        unstored.clear();
        return true;
    }

    @Override
    public synchronized void close() {
        closeConsumer();
        admin.close();
    }

    private void poll() {
        try {
            for (ConsumerRecord<String, String> record : consumer().poll(POLL)) {
                topic.worked();
                changeIn(record).ifPresent(unstored::add);
            }
        } catch (KafkaException e) {
            close();
            topic.failed(e, "Read");
        }
    }

    private KafkaConsumer<String, String> consumer() {
        if (consumer == null || admin.id().filter(id -> id.equals(topicId)).isEmpty()) {
            closeConsumer();
            admin.createIfMissing(MailTopic.PARTITIONS);
            topicId = admin.id().orElse(null);
            Map<String, Object> settings = topic.clientSettings();
            settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
            settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
            settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
            consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
            consumer.assign(List.of(topic.partition()));
        }
        return consumer;
    }

    private void closeConsumer() {
        if (consumer != null) {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
            consumer = null;
        }
    }

    private static Optional<BlockChange> changeIn(ConsumerRecord<String, String> record) {
        try {
            return BlockEvents.read(JSON.readTree(Objects.toString(record.value(), "")));
        } catch (JsonProcessingException | IllegalArgumentException e) {
            String fault = e instanceof IllegalArgumentException ? e.getMessage() : "it is not JSON";
            LOG.warnf("Record %d of %s is passed over: %s", record.offset(), record.topic(), fault);
            return Optional.empty();
        }
    }
}

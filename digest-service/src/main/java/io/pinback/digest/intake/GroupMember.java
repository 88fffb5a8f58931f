package io.pinback.digest.intake;

import io.pinback.digest.settings.TopicSettings;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/**
 * Reads this replica's share of one topic, from the {@link ReadPositions}. It commits the same positions to the group,
 * for those who watch its lag. It is for one thread, and any call that throws may be made again.
 */
final class GroupMember implements ConsumerRebalanceListener, AutoCloseable {

    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration CALL_TIMEOUT = Duration.ofSeconds(2);
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(1);

    private final Map<TopicPartition, Long> unsaved = new HashMap<>();
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final ReadPositions positions;

    private GroupMember(KafkaConsumer<byte[], byte[]> consumer, ReadPositions positions) {
        this.consumer = consumer;
        this.positions = positions;
    }

    static GroupMember join(TopicSettings topic, ReadPositions positions) {
        Map<String, Object> settings = topic.clientSettings();
        settings.put(ConsumerConfig.GROUP_ID_CONFIG, TopicSettings.GROUP);
        settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        // Any other value would skip expired records in silence.
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "none");
        var consumer = new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        var member = new GroupMember(consumer, positions);
        consumer.subscribe(List.of(topic.name()), member);
        return member;
    }

    /** Hands over the records that have arrived, and says whether any had. If the store throws, they come again. */
    boolean readInto(Consumer<ConsumerRecords<byte[], byte[]>> store) {
        ConsumerRecords<byte[], byte[]> poll = poll();
        if (!poll.isEmpty()) {
            try {
                store.accept(poll);
            } catch (RuntimeException | Error failure) {
                poll.partitions()
                        .forEach(p -> consumer.seek(p, poll.records(p).get(0).offset()));
                throw failure;
            }
        }
        poll.nextOffsets().forEach((partition, next) -> unsaved.put(partition, next.offset()));
        resume(consumer.paused());
        return !poll.isEmpty();
    }

    boolean hasUnsavedPositions() {
        return !unsaved.isEmpty();
    }

    void savePositions() {
        if (unsaved.isEmpty()) {
            return;
        }
        positions.save(unsaved);
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        unsaved.forEach((partition, next) -> offsets.put(partition, new OffsetAndMetadata(next, positions.topicId())));
        try {
            consumer.commitSync(offsets, CALL_TIMEOUT);
            unsaved.clear();
        } catch (RebalanceInProgressException | CommitFailedException routine) {
            // The next poll joins the group again, and whoever then has these partitions commits them.
        }
    }

    /**
     * They wait for {@link #resume}, which needs the database and so may fail. A failure here would not be tried again.
     * Even a paused partition needs some offset.
     */
    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
        consumer.pause(partitions);
        partitions.forEach(partition -> consumer.seek(partition, 0));
    }

    /** Their next owner reads again what was not saved, which changes nothing. */
    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
        partitions.forEach(unsaved::remove);
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(CLOSE_TIMEOUT));
    }

    private ConsumerRecords<byte[], byte[]> poll() {
        try {
            return consumer.poll(POLL);
        } catch (OffsetOutOfRangeException e) {
            readFromStart(e.partitions());
            return ConsumerRecords.empty();
        }
    }

    /** The group's offset can only move the start back, as when an operator resets it to read the topic again. */
    private void resume(Set<TopicPartition> partitions) {
        if (partitions.isEmpty()) {
            return;
        }
        Map<TopicPartition, Long> committed = committed(partitions);
        positions.noteRead(committed);
        Map<Integer, Long> saved = positions.read();
        for (TopicPartition partition : partitions) {
            long position = saved.getOrDefault(partition.partition(), 0L);
            moveTo(partition, Math.min(position, committed.getOrDefault(partition, position)));
        }
        consumer.resume(partitions);
    }

    /** Leaves out the offsets that are marked as another topic's. Those that an operator sets have no mark. */
    private Map<TopicPartition, Long> committed(Set<TopicPartition> partitions) {
        Map<TopicPartition, Long> offsets = new HashMap<>();
        consumer.committed(partitions, CALL_TIMEOUT).forEach((partition, commit) -> {
            if (commit != null
                    && (commit.metadata().isEmpty() || commit.metadata().equals(positions.topicId()))) {
                offsets.put(partition, commit.offset());
            }
        });
        return offsets;
    }

    private void readFromStart(Set<TopicPartition> partitions) {
        Map<TopicPartition, Long> starts = consumer.beginningOffsets(partitions, CALL_TIMEOUT);
        positions.noteRead(unsaved);
        positions.countExpired(starts);
        starts.forEach(this::moveTo);
    }

    private void moveTo(TopicPartition partition, long offset) {
        consumer.seek(partition, offset);
        unsaved.put(partition, offset);
    }
}

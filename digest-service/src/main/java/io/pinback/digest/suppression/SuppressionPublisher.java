package io.pinback.digest.suppression;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.blockedaddresses.BlockChange;
import io.pinback.blockedaddresses.BlockEvents;
import io.pinback.blockedaddresses.MailTopic;
import io.pinback.loops.Loops;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.acl.AclOperation;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jdbi.v3.core.Jdbi;

/**
 * Tells annotation-service, at least once, of the blocks and lifts that were made here. They wait in their table for as
 * long as Kafka is away or refuses them. No lock is held meanwhile, so two replicas may publish the same change.
 */
@Singleton
class SuppressionPublisher {

    private static final int CHANGES_AT_ONCE = 500;
    private static final Duration IDLE = Duration.ofSeconds(1);
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(5);

    /** The producer answers much sooner, unless it is stuck. */
    private static final Duration PUBLISH_TIMEOUT = Duration.ofMinutes(1);

    private final Jdbi jdbi;
    private final MailTopic topic;
    private final MutinyEmitter<ProducerRecord<String, String>> channel;
    private boolean topicWorks;

    SuppressionPublisher(
            Jdbi jdbi,
            MailTopic topic,
            @Channel(MailTopic.CHANNEL) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<ProducerRecord<String, String>> channel) {
        this.jdbi = jdbi;
        this.topic = topic;
        this.channel = channel;
    }

    void onStart(@Observes StartupEvent start, Loops loops) {
        loops.start("publishing", this::publishWaiting);
    }

    /** Checks the topic even with nothing to publish until it has worked, so that a refusal shows at the start. */
    private Duration publishWaiting() {
        List<BlockChange> changes = jdbi.withHandle(db -> SuppressionRows.unpublished(db, CHANGES_AT_ONCE));
        if (!changes.isEmpty() || !topicWorks) {
            topicWorks = topic.ifAllowed(AclOperation.WRITE, id -> publish(changes));
        }
        if (!topicWorks) {
            return AFTER_FAILURE;
        }
        return changes.size() < CHANGES_AT_ONCE ? IDLE : Duration.ZERO;
    }

    private void publish(List<BlockChange> changes) {
        if (changes.isEmpty()) {
            return;
        }
        List<Uni<Void>> sends =
                changes.stream().map(this::record).map(channel::send).toList();
        Uni.join().all(sends).andFailFast().await().atMost(PUBLISH_TIMEOUT);
        jdbi.useHandle(db -> SuppressionRows.markPublished(db, changes));
    }

    private ProducerRecord<String, String> record(BlockChange change) {
        TopicPartition to = topic.partition();
        var record =
                new ProducerRecord<>(to.topic(), to.partition(), BlockEvents.keyOf(change), BlockEvents.write(change));
        record.headers().add("content-type", "application/cloudevents+json; charset=UTF-8".getBytes(UTF_8));
        return record;
    }
}

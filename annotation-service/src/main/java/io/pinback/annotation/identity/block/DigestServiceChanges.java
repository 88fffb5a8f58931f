package io.pinback.annotation.identity.block;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.pinback.blockedaddresses.BlockChange;
import io.pinback.blockedaddresses.BlockEvents;
import io.pinback.blockedaddresses.MailTopic;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.acl.AclOperation;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.ConnectionException;
import org.jspecify.annotations.Nullable;

/**
 * Takes over the blocks that digest-service met at SMTP time, and the lifts of its operators. Each replica reads the
 * {@link MailTopic} from its start and keeps no offset, since the topic is small and a repeat is harmless.
 */
@ApplicationScoped
class DigestServiceChanges {
    private static final Logger LOG = Logger.getLogger(DigestServiceChanges.class);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration RETRY_AFTER = Duration.ofSeconds(1);
    private static final Duration SEEK_TIMEOUT = Duration.ofSeconds(10);

    private final Multi<Message<ConsumerRecords<String, String>>> polls;
    private final KafkaClientService kafka;
    private final MailTopic topic;
    private final MailBlocks blocks;
    private volatile @Nullable Uuid topicBeingRead;

    DigestServiceChanges(
            @Channel(MailTopic.CHANNEL) Multi<Message<ConsumerRecords<String, String>>> polls,
            KafkaClientService kafka,
            MailTopic topic,
            MailBlocks blocks) {
        this.polls = polls;
        this.kafka = kafka;
        this.topic = topic;
        this.blocks = blocks;
    }

    /** Reads from the start when the topic can first be used, and whenever it has been made again. */
    @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void followTopic() {
        topic.ifAllowed(AclOperation.READ, id -> {
            if (topicBeingRead == null) {
                topicBeingRead = id;
                subscribe();
            } else if (!id.equals(topicBeingRead)) {
                kafka.getConsumer(MailTopic.CHANNEL)
                        .seekToBeginning(List.of(topic.partition()))
                        .await()
                        .atMost(SEEK_TIMEOUT);
                topicBeingRead = id;
            }
        });
    }

    /** An {@code @Incoming} method would subscribe at the start, and end for good if no broker's name resolved then. */
    private void subscribe() {
        polls.call(poll -> store(changesIn(poll.getPayload()))).subscribe().with(Message::ack, failure -> {
            LOG.debug("The channel has ended, and is opened again at the next check", failure);
            topicBeingRead = null;
        });
    }

    /** Tries until it succeeds. The readiness check reports a database that is down. */
    private Uni<Void> store(List<BlockChange> changes) {
        return Uni.createFrom()
                .voidItem()
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .invoke(() -> blocks.adopt(changes))
                .onFailure(failure -> !(failure instanceof ConnectionException))
                .invoke(failure -> LOG.error("Changes to blocked addresses cannot be stored", failure))
                .onFailure()
                .retry()
                .withBackOff(RETRY_AFTER, RETRY_AFTER.multipliedBy(5))
                .indefinitely();
    }

    private static List<BlockChange> changesIn(ConsumerRecords<String, String> records) {
        List<BlockChange> changes = new ArrayList<>();
        for (ConsumerRecord<String, String> record : records) {
            try {
                BlockEvents.read(JSON.readTree(Objects.toString(record.value(), "")))
                        .ifPresent(changes::add);
            } catch (JsonProcessingException | IllegalArgumentException e) {
                String fault = e instanceof IllegalArgumentException ? e.getMessage() : "it is not JSON";
                LOG.warnf("Record %d of %s is passed over: %s", record.offset(), record.topic(), fault);
            }
        }
        return changes;
    }
}

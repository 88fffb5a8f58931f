package io.pinback.annotation.identity.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pinback.blockedaddresses.BlockCause;
import io.pinback.blockedaddresses.BlockChange;
import io.pinback.blockedaddresses.BlockEvents;
import io.pinback.embedded.Topics;
import io.pinback.testing.KafkaRights;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.serialization.StringSerializer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DigestServiceChangesTest {
    @ConfigProperty(name = "kafka.bootstrap.servers")
    String kafka;

    @Inject
    DigestServiceChanges changes;

    @Inject
    MailBlocks blocks;

    @Test
    void recordsThatAreNoChangesArePassedOver() {
        send(Stream.of(null, "Grüße", "[]", "{\"type\": \"address.blocked\"}"));
        awaitBlocks(block(1));
    }

    /** The new topic is longer than the old one, so the old offset is a valid one in it. */
    @Test
    void aTopicThatWasMadeAgainIsReadFromItsStartWithNoRightToAGroup() {
        awaitBlocks(block(1));
        try (var rights = new KafkaRights(kafka)) {
            rights.deny(ResourceType.GROUP, "*", AclOperation.ALL);
            // Keeps the service from reading the new topic while it is still short.
            rights.deny(ResourceType.TOPIC, Topics.MAIL, AclOperation.READ);
            Topics.delete(kafka, Topics.MAIL);
            changes.followTopic();
            List<String> addresses = block(20);

            rights.allow(ResourceType.TOPIC);
            changes.followTopic();
            awaitBlocks(addresses);
        }
    }

    private List<String> block(int count) {
        List<String> addresses = Stream.generate(() -> "zoë." + UUID.randomUUID() + "@example.test")
                .limit(count)
                .toList();
        BlockCause cause = BlockCause.refusedWith("550 5.1.1 No such user");
        send(addresses.stream().map(address -> BlockEvents.write(new BlockChange(address, Instant.now(), cause))));
        return addresses;
    }

    private void send(Stream<String> values) {
        try (var producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", kafka), new StringSerializer(), new StringSerializer())) {
            values.map(value -> producer.send(new ProducerRecord<>(Topics.MAIL, value)))
                    .forEach(sent -> assertThat(sent).succeedsWithin(Duration.ofMinutes(1)));
        }
    }

    private void awaitBlocks(List<String> addresses) {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> blocks.among(addresses).size() == addresses.size());
    }
}

package io.pinback.annotation.support;

import static org.awaitility.Awaitility.await;

import io.pinback.testing.EventSchema;
import io.restassured.path.json.JsonPath;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.eclipse.microprofile.config.ConfigProvider;

/** What has reached Kafka. Every record that is read is validated against the event schema. */
public final class Events {
    private static final String TOPIC = "pinback.events";
    private static final Set<String> FIRST_TYPES = Set.of(
            "annotation.resolved",
            "comment.added",
            "annotation.reopened",
            "annotation.deleted",
            "author.updated",
            "access.revoked");
    private static final List<ConsumerRecord<String, String>> SEEN = new ArrayList<>();
    private static KafkaConsumer<String, String> consumer;

    private Events() {}

    /** What a consumer written for the first release makes of {@link #allAbout}: it passes over the types added since. */
    public static List<JsonPath> about(Client person) {
        return allAbout(person).stream()
                .filter(event -> FIRST_TYPES.contains(event.getString("type")))
                .toList();
    }

    /** Every event about a person so far. It publishes one more and waits for it, so that none is still on its way. */
    public static List<JsonPath> allAbout(Client person) {
        String fence = "fence-" + UUID.randomUUID() + "@example.test";
        Client.ADMIN.patch("/users/" + person.id(), "email", fence).statusCode(200);
        await().pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofSeconds(60))
                .until(() -> withKey("user/" + person.id()).stream()
                        .anyMatch(record -> record.value().contains(fence)));
        return withKey("user/" + person.id()).stream()
                .map(ConsumerRecord::value)
                .takeWhile(json -> !json.contains(fence))
                .map(JsonPath::from)
                .toList();
    }

    /** The events under a key, once there are so many. */
    public static List<JsonPath> awaitWithKey(String key, int count) {
        return await().atMost(Duration.ofSeconds(60)).until(() -> withKey(key), all -> all.size() >= count).stream()
                .map(record -> JsonPath.from(record.value()))
                .toList();
    }

    public static List<String> types(List<JsonPath> events) {
        return events.stream().map(event -> event.getString("type")).toList();
    }

    public static ConsumerRecord<String, String> firstWithKey(String key) {
        return await().atMost(Duration.ofSeconds(60))
                .until(() -> withKey(key), records -> !records.isEmpty())
                .get(0);
    }

    private static synchronized List<ConsumerRecord<String, String>> withKey(String key) {
        if (consumer == null) {
            String servers = ConfigProvider.getConfig().getValue("kafka.bootstrap.servers", String.class);
            consumer = new KafkaConsumer<>(
                    Map.of("bootstrap.servers", servers, "auto.offset.reset", "earliest"),
                    new StringDeserializer(),
                    new StringDeserializer());
            consumer.assign(consumer.partitionsFor(TOPIC).stream()
                    .map(partition -> new TopicPartition(TOPIC, partition.partition()))
                    .toList());
        }
        for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofMillis(20))) {
            EventSchema.validate(record.value());
            SEEN.add(record);
        }
        return SEEN.stream().filter(record -> key.equals(record.key())).toList();
    }
}

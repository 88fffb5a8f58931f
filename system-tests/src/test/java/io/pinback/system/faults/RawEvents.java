package io.pinback.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.Topics;
import io.pinback.system.harness.Stack;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/** Records written straight to the topic, for those that annotation-service would never write. */
final class RawEvents {
    private static final String RESOLUTION = """
            {"specversion": "1.0", "id": "%1$s", "source": "/test", "type": "annotation.resolved", "time": "%2$s",
             "data": {"author": {"id": "user/%3$d", "version": 1, "email": "%4$s", "name": "Reviewer",
                                 "time_zone": "UTC", "cadence": "hourly", "daily_at": "08:00", "replies": true},
                      "author_is_member": true, "actor": {"id": "agent/1", "name": "Build agent"},
                      "project": {"id": 1, "name": "Shop", "url": "https://pinback.example.test/1"},
                      "place": {"id": "screenshot/1", "name": "/checkout"},
                      "annotation": {"id": %3$d, "sequence": 2, "text": "%5$s", "url": "https://pinback.example.test/2"},
                      "comment": {"id": 1, "body": "Fixed"}}}""";

    // Far from the ids that annotation-service gives out.
    private static final AtomicLong ids = new AtomicLong(9_000_000_000L);

    private RawEvents() {}

    /** Of an annotation and an author that no other event names. */
    static String resolution(String address, String text, Instant time) {
        return RESOLUTION.formatted(UUID.randomUUID(), time, ids.incrementAndGet(), address, text);
    }

    /** Of the annotation that the resolution is about. */
    static String deletionAfter(String resolution) {
        return resolution
                .replaceFirst("[0-9a-f-]{36}", UUID.randomUUID().toString())
                .replace("annotation.resolved", "annotation.deleted")
                .replace("\"sequence\": 2", "\"sequence\": 3");
    }

    /** Together and to one partition, so that a consumer which starts later gets them in one poll. */
    static void publish(Stack stack, List<String> values) {
        Map<String, Object> settings = Map.of(
                ProducerConfig.BOOTSTRAP_SERVERS_CONFIG,
                stack.servers().kafka().bootstrapServers(),
                ProducerConfig.LINGER_MS_CONFIG,
                10_000);
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            var sends = values.stream()
                    .map(value -> producer.send(new ProducerRecord<>(Topics.EVENTS, 0, "user/0", value)))
                    .toList();
            producer.flush();
            assertThat(sends)
                    .allSatisfy(send -> assertThat(send.get().hasOffset()).isTrue());
        }
    }
}

package io.pinback.annotation.platform.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.platform.config.PinbackConfig;
import io.pinback.kafka.TopicAdmin;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Map;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** The Kafka topic, as the relay sees it. */
@ApplicationScoped
class Topic {
    /** The producer answers much sooner, unless it is stuck. */
    private static final Duration PUBLISH_TIMEOUT = Duration.ofMinutes(1);

    private final MutinyEmitter<String> emitter;
    private final Map<String, Object> clientSettings;
    private final PinbackConfig config;
    private volatile boolean reachable;

    Topic(
            @Channel("events") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) MutinyEmitter<String> emitter,
            @Identifier("default-kafka-broker") Map<String, Object> clientSettings,
            PinbackConfig config) {
        this.emitter = emitter;
        this.clientSettings = clientSettings;
        this.config = config;
    }

    /**
     * At the start and after a failure, asks Kafka for the topic and creates it if it is missing. During an outage
     * this throws, so that rows stay in the outbox and do not pile up in the producer.
     */
    void ensureReachable() {
        if (reachable) {
            return;
        }
        try (var admin = new TopicAdmin(clientSettings, config.topic())) {
            admin.createIfMissing(config.topicPartitions());
        }
        reachable = true;
    }

    /** Completes once Kafka has acknowledged the row. If it fails, the row may still have arrived. */
    Uni<Void> publish(OutboxRow row) {
        return emitter.sendMessage(message(row))
                .ifNoItem()
                .after(PUBLISH_TIMEOUT)
                .fail()
                .onItemOrFailure()
                .invoke((nothing, failure) -> reachable = failure == null);
    }

    private static Message<String> message(OutboxRow row) {
        var headers = new RecordHeaders();
        headers.add("content-type", "application/cloudevents+json; charset=UTF-8".getBytes(UTF_8));
        if (row.traceparent() != null) {
            headers.add(Outbox.TRACEPARENT, row.traceparent().getBytes(UTF_8));
        }
        return Message.of(row.payload())
                .addMetadata(OutgoingKafkaRecordMetadata.<String>builder()
                        .withKey(row.key())
                        .withHeaders(headers)
                        .build());
    }
}

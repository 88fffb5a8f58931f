package io.pinback.annotation.platform.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.platform.config.PinbackConfig;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** The Kafka topic, as the relay sees it. */
@ApplicationScoped
class Topic {
    /** Shorter than the 30 days for which digest-service remembers event ids, so that a replay repeats no mail. */
    private static final Duration RETENTION = Duration.ofDays(14);

    /** The producer answers much sooner, unless it is stuck. */
    private static final Duration PUBLISH_TIMEOUT = Duration.ofMinutes(1);

    private static final int ADMIN_TIMEOUT_MILLIS = 5_000;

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
        Map<String, Object> settings = new HashMap<>(clientSettings);
        settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, ADMIN_TIMEOUT_MILLIS);
        settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, ADMIN_TIMEOUT_MILLIS);
        try (Admin admin = Admin.create(settings)) {
            if (!exists(admin)) {
                var topic = new NewTopic(config.topic(), Optional.of(config.topicPartitions()), Optional.empty())
                        .configs(Map.of(TopicConfig.RETENTION_MS_CONFIG, Long.toString(RETENTION.toMillis())));
                admin.createTopics(List.of(topic))
                        .all()
                        .toCompletionStage()
                        .toCompletableFuture()
                        .join();
            }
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

    private boolean exists(Admin admin) {
        try {
            admin.describeTopics(List.of(config.topic()))
                    .allTopicNames()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
            return true;
        } catch (CompletionException e) {
            if (e.getCause() instanceof UnknownTopicOrPartitionException) {
                return false;
            }
            throw e;
        }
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

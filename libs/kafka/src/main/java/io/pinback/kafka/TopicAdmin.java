package io.pinback.kafka;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;

/** Looks up and creates one topic, for one thread. A call that fails throws a {@link KafkaException}. */
public final class TopicAdmin implements AutoCloseable {
    /** Shorter than the 30 days for which digest-service remembers event ids, so that a replay repeats no mail. */
    private static final Duration RETENTION = Duration.ofDays(14);

    private static final int MOST_REPLICAS = 3;
    private static final int CALL_TIMEOUT_MILLIS = 5_000;

    private final Map<String, Object> clientSettings;
    private final String name;
    private @Nullable Admin admin;

    public TopicAdmin(Map<String, Object> clientSettings, String name) {
        this.clientSettings = new HashMap<>(clientSettings);
        this.clientSettings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, CALL_TIMEOUT_MILLIS);
        this.clientSettings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, CALL_TIMEOUT_MILLIS);
        this.name = name;
    }

    /** Empty while there is no such topic. A topic that is deleted and made again has another id. */
    public Optional<Uuid> id() {
        return describe(new DescribeTopicsOptions()).map(TopicDescription::topicId);
    }

    /** As {@link #id}, but throws a {@link TopicAuthorizationException} if this user lacks the right. */
    public Optional<Uuid> idIfAllowed(AclOperation right) {
        Optional<TopicDescription> topic = describe(new DescribeTopicsOptions().includeAuthorizedOperations(true));
        if (topic.map(TopicDescription::authorizedOperations)
                .filter(rights -> !rights.contains(right))
                .isPresent()) {
            throw new TopicAuthorizationException(Set.of(name));
        }
        return topic.map(TopicDescription::topicId);
    }

    /** Keeps a copy on each broker, up to three. Where there are several, writing goes on while one is away. */
    public void createIfMissing(int partitions) {
        if (id().isPresent()) {
            return;
        }
        int replicas = Math.min(
                MOST_REPLICAS, result(admin().describeCluster().nodes()).size());
        var topic = new NewTopic(name, partitions, (short) replicas)
                .configs(Map.of(
                        TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, Integer.toString(Math.max(1, replicas - 1)),
                        TopicConfig.RETENTION_MS_CONFIG, Long.toString(RETENTION.toMillis())));
        try {
            result(admin().createTopics(List.of(topic)).all());
        } catch (TopicExistsException madeMeanwhile) {
            // Another replica, or the other service, was quicker.
        }
    }

    /** Drops the connection. A later call makes a new one. */
    @Override
    public void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
            admin = null;
        }
    }

    private Optional<TopicDescription> describe(DescribeTopicsOptions options) {
        try {
            var topics = result(admin().describeTopics(List.of(name), options).allTopicNames());
            return Optional.ofNullable(topics.get(name));
        } catch (UnknownTopicOrPartitionException missing) {
            return Optional.empty();
        }
    }

    /** Made on first use, because making one fails while the brokers' names do not resolve. */
    private Admin admin() {
        if (admin == null) {
            admin = Admin.create(clientSettings);
        }
        return admin;
    }

    private static <T> T result(KafkaFuture<T> call) {
        try {
            return call.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof KafkaException cause ? cause : new KafkaException(e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }
}

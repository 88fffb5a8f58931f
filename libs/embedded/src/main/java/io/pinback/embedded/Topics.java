package io.pinback.embedded;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;

/** Administers the topics of a one-node cluster. */
public final class Topics {
    public static final String EVENTS = "pinback.events";
    public static final String MAIL = "pinback.mail";

    private static final RecordsToDelete UP_TO_THE_END = RecordsToDelete.beforeOffset(-1);

    private Topics() {}

    public static Admin admin(String bootstrapServers) {
        return Admin.create(Map.of(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, bootstrapServers));
    }

    public static void create(String bootstrapServers, String name, int partitions) {
        try (Admin admin = admin(bootstrapServers)) {
            await(admin.createTopics(List.of(new NewTopic(name, partitions, (short) 1)))
                    .all());
        }
    }

    public static void delete(String bootstrapServers, String name) {
        try (Admin admin = admin(bootstrapServers)) {
            await(admin.deleteTopics(List.of(name)).all());
        }
    }

    /** Drops all of the topic's records, as its retention would in time. */
    public static void expire(String bootstrapServers, String name) {
        try (Admin admin = admin(bootstrapServers)) {
            Map<TopicPartition, RecordsToDelete> all = new HashMap<>();
            for (TopicDescription topic :
                    await(admin.describeTopics(List.of(name)).allTopicNames()).values()) {
                topic.partitions().forEach(info -> all.put(new TopicPartition(name, info.partition()), UP_TO_THE_END));
            }
            await(admin.deleteRecords(all).all());
        }
    }

    private static <T> T await(KafkaFuture<T> call) {
        return call.toCompletionStage().toCompletableFuture().join();
    }
}

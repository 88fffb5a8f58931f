package io.pinback.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pinback.embedded.KafkaBroker;
import io.pinback.embedded.Topics;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.common.config.ConfigResource;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TopicAdminTest {

    @Test
    void aNewTopicHasACopyOnEachBrokerUpToThreeAndCanLoseOne(@TempDir Path data) throws Exception {
        try (var first = new KafkaBroker(data.resolve("1"))) {
            first.start();
            try (var second = first.newMember(data.resolve("2"), 2);
                    var third = first.newMember(data.resolve("3"), 3);
                    var fourth = first.newMember(data.resolve("4"), 4);
                    Admin admin = Topics.admin(first.bootstrapServers())) {
                assertNewTopic(first, admin, 1, 1, 1);
                second.start();
                assertNewTopic(first, admin, 2, 2, 1);
                third.start();
                assertNewTopic(first, admin, 3, 3, 2);
                fourth.start();
                assertNewTopic(first, admin, 4, 3, 2);
                // Spares the brokers the wait for other leaders as they stop.
                admin.deleteTopics(admin.listTopics().names().get()).all().get();
            }
        }
    }

    private static void assertNewTopic(KafkaBroker cluster, Admin admin, int brokers, int replicas, int inSync) {
        eventually().until(() -> admin.describeCluster().nodes().get().size() == brokers);
        String name = UUID.randomUUID().toString();
        try (var topic = new TopicAdmin(Map.of("bootstrap.servers", cluster.bootstrapServers()), name)) {
            assertThat(topic.id()).isEmpty();
            topic.createIfMissing(2);
            topic.createIfMissing(5);
        }

        eventually().untilAsserted(() -> {
            assertThat(admin.describeTopics(List.of(name))
                            .allTopicNames()
                            .get()
                            .get(name)
                            .partitions())
                    .hasSize(2)
                    .allMatch(partition -> partition.replicas().size() == replicas);
            var resource = new ConfigResource(ConfigResource.Type.TOPIC, name);
            Config config = admin.describeConfigs(List.of(resource)).all().get().get(resource);
            assertThat(config.get("min.insync.replicas").value()).isEqualTo(Integer.toString(inSync));
            assertThat(config.get("retention.ms").value()).isEqualTo("1209600000");
        });
    }

    private static ConditionFactory eventually() {
        return await().atMost(Duration.ofMinutes(1)).ignoreExceptions();
    }
}

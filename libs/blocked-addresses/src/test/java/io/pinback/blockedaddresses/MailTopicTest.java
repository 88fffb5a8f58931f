package io.pinback.blockedaddresses;

import static org.apache.kafka.common.acl.AclOperation.ALL;
import static org.apache.kafka.common.acl.AclOperation.READ;
import static org.apache.kafka.common.acl.AclOperation.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.awaitility.Awaitility.await;

import io.pinback.embedded.KafkaBroker;
import io.pinback.embedded.Topics;
import io.pinback.testing.EventSchema;
import io.pinback.testing.KafkaRights;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.resource.ResourceType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MailTopicTest {
    private static final Instant AT = Instant.parse("2026-03-02T09:00:00.123456Z");
    private static final List<BlockChange> CHANGES = List.of(
            new BlockChange("a@example.test", AT, BlockCause.refusedWith("550 5.1.1 No such user")),
            BlockChange.lift("b@example.test", AT));

    @Test
    void whatIsWrittenKeepsToTheSchema() {
        assertThat(CHANGES).allSatisfy(change -> {
            EventSchema.validate(BlockEvents.write(change));
        });
    }

    @Test
    void theNameFollowsTheEventTopicAndMustDifferFromIt() {
        assertThat(named("pinback.events", null)).isEqualTo("pinback.mail");
        assertThat(named("staging", null)).isEqualTo("staging.mail");
        assertThat(named("staging", "bounces")).isEqualTo("bounces");
        assertThatThrownBy(() -> named("staging", "staging")).hasMessageStartingWith("PINBACK_MAIL_TOPIC");
    }

    @Test
    void aRefusalCostsOneWarningAndEndsWhenTheRightIsGiven(@TempDir Path data) {
        List<LogRecord> warnings = new CopyOnWriteArrayList<>();
        Logger log = Logger.getLogger(MailTopic.class.getName());
        log.setFilter(record -> record.getLevel().intValue() >= Level.WARNING.intValue() && warnings.add(record));
        try (var broker = new KafkaBroker(data, settings -> settings.putAll(KafkaRights.BROKER_SETTINGS))) {
            broker.start();
            var topic = new MailTopic(
                    Map.of("bootstrap.servers", broker.bootstrapServers()), Optional.empty(), Optional.empty());
            try (var rights = new KafkaRights(broker.bootstrapServers())) {
                // At first the topic is missing, and cannot be made.
                for (AclOperation denied : List.of(ALL, READ, WRITE)) {
                    AclOperation needed = denied == ALL ? READ : denied;
                    warnings.clear();
                    rights.deny(ResourceType.TOPIC, Topics.MAIL, denied);
                    for (int round = 0; round < 3; round++) {
                        assertThat(topic.ifAllowed(needed, id -> fail("The work ran")))
                                .isFalse();
                    }

                    rights.allow(ResourceType.TOPIC);
                    await().atMost(Duration.ofMinutes(1)).until(() -> topic.ifAllowed(needed, id -> {}));
                    assertThat(warnings).hasSize(1);
                }
            }
        } finally {
            log.setFilter(null);
        }
    }

    private static String named(String eventTopic, String mailTopic) {
        return new MailTopic(Map.of(), Optional.of(eventTopic), Optional.ofNullable(mailTopic))
                .partition()
                .topic();
    }
}

package io.pinback.blockedaddresses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.pinback.embedded.KafkaBroker;
import io.pinback.embedded.Topics;
import io.pinback.testing.EventSchema;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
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
    void withoutRightsEachSideWarnsOnceAndCatchesUpWhenTheyAreGiven(@TempDir Path data) throws Exception {
        List<LogRecord> warnings = new CopyOnWriteArrayList<>();
        Logger log = Logger.getLogger(MailTopic.class.getName());
        log.setFilter(record -> record.getLevel().intValue() >= Level.WARNING.intValue() && warnings.add(record));
        try (var broker = new KafkaBroker(data, settings -> {
            settings.put("authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
            settings.put("allow.everyone.if.no.acl.found", "true");
        })) {
            broker.start();
            var writer = new MailTopicWriter(topicOn(broker));
            List<BlockChange> read = new ArrayList<>();
            try (Admin admin = Topics.admin(broker.bootstrapServers());
                    var reader = new MailTopicReader(topicOn(broker))) {
                admin.createAcls(List.of(denial())).all().get();
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> !admin.describeAcls(AclBindingFilter.ANY)
                                .values()
                                .get()
                                .isEmpty());
                for (int round = 0; round < 3; round++) {
                    assertThat(writer.publish(CHANGES)).isFalse();
                    assertThat(reader.readInto(read::addAll)).isFalse();
                }
                assertThat(warnings).hasSize(2);

                admin.deleteAcls(List.of(AclBindingFilter.ANY)).all().get();
                await().atMost(Duration.ofMinutes(1)).until(() -> writer.publish(CHANGES));
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> reader.readInto(read::addAll) && read.containsAll(CHANGES));
            }
        } finally {
            log.setFilter(null);
        }
    }

    /** The new topic is longer than the old one, so the reader's old offset is a valid one in it. */
    @Test
    void aTopicThatWasMadeAgainIsReadFromItsStart(@TempDir Path data) throws Exception {
        List<BlockChange> later = Stream.of("zoë", "b", "c")
                .map(name -> BlockChange.lift(name + "@example.test", AT.plusSeconds(1)))
                .toList();
        List<BlockChange> read = new ArrayList<>();
        try (var broker = new KafkaBroker(data)) {
            broker.start();
            var writer = new MailTopicWriter(topicOn(broker));
            try (var reader = new MailTopicReader(topicOn(broker))) {
                await().atMost(Duration.ofMinutes(1)).until(() -> writer.publish(CHANGES));
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> reader.readInto(read::addAll) && read.containsAll(CHANGES));

                Topics.delete(broker.bootstrapServers(), Topics.MAIL);
                Topics.create(broker.bootstrapServers(), Topics.MAIL, 1);
                await().atMost(Duration.ofMinutes(1)).until(() -> writer.publish(later));

                await().atMost(Duration.ofMinutes(1))
                        .until(() -> reader.readInto(read::addAll) && read.containsAll(later));
            }
        }
    }

    private static AclBinding denial() {
        return new AclBinding(
                new ResourcePattern(ResourceType.TOPIC, Topics.MAIL, PatternType.LITERAL),
                new AccessControlEntry("User:*", "*", AclOperation.ALL, AclPermissionType.DENY));
    }

    private static MailTopic topicOn(KafkaBroker broker) {
        return new MailTopic(Map.of("bootstrap.servers", broker.bootstrapServers()), "pinback.mail", Duration.ZERO);
    }

    private static String named(String eventTopic, String mailTopic) {
        return new MailTopic(Map.of(), Optional.of(eventTopic), Optional.ofNullable(mailTopic))
                .partition()
                .topic();
    }
}

package io.pinback.system.faults;

import static io.pinback.system.harness.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.embedded.ServiceProcess;
import io.pinback.embedded.Topics;
import io.pinback.system.audit.Ledger;
import io.pinback.system.harness.Metrics;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Signals;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The topic holds what it should not, or digest-service loses its place in it. */
class TopicFaultsIT extends Scenario {
    private static final String WAITING_FOR_QUARANTINE =
            "select count(*) from pg_locks where relation = 'quarantine'::regclass and not granted";

    /** What digest-service is while its topic is made again. */
    enum Meanwhile {
        RUNNING,
        FROZEN,
        STOPPED
    }

    @Test
    void replayingTheWholeTopicSendsNoMail() {
        replicas.use(1);
        review.resolveOneEach(review.authors(50));
        assertEachItemMailedOnce();

        replicas.use(0);
        await("a rewind").ignoreExceptions().untilAsserted(stack.topic()::rewind);
        assertThat(stack.topic().lag()).isEqualTo(stack.topic().size());
        ServiceProcess replica = replicas.use(1).get(0);
        stack.awaitIntake();
        stack.ops().flush();
        // The bad records of another scenario, if it ran before this one, have come again.
        discardQuarantine();

        assertEachItemMailedOnce();
        assertThat(Metrics.of(replica).sum("pinback_digest_events_total{outcome=\"duplicate\""))
                .isGreaterThanOrEqualTo(50);
    }

    @Test
    void badRecordsAmongGoodOnesAreQuarantinedOrToleratedAndStopNothing() {
        String garbage = "not JSON \u00ff";
        List<String> records = Arrays.asList(
                mailed(),
                garbage,
                "",
                null,
                mailed(),
                notMailed().replace("\"sequence\": 2,", ""),
                notMailed().replace("Fixed", "Fi\\u0000xed"),
                mailed().replace("UTC", "Mars/Olympus_Mons"),
                notMailed().replace("annotation.resolved", "annotation.starred"),
                mailed().replace("\"author_is_member\"", "\"mood\": {\"is\": [\"fine\"]}, \"author_is_member\""),
                mailed());

        replicas.use(0);
        RawEvents.publish(stack, records);
        replicas.use(1);
        stack.awaitIntake();

        JsonNode quarantine = discardQuarantine();
        assertThat(quarantine).hasSize(5);
        assertThat(quarantine.findValuesAsText("excerpt")).contains(garbage, "", records.get(5), records.get(6));
        assertThat(quarantine.findValuesAsText("reason"))
                .anyMatch(reason -> reason.contains("sequence"))
                .noneMatch(String::isBlank);
        assertEachItemMailedOnce();
    }

    @Test
    void anOffsetThatCouldNotBeCommittedIsCommittedOnceKafkaIsBack() throws SQLException {
        replicas.use(1);
        // A malformed record, because only intake writes to the table that it goes to.
        try (Connection holder = digestDatabase.database().connect();
                Statement statement = holder.createStatement()) {
            statement.execute("begin; lock table quarantine in share mode");
            RawEvents.publish(stack, List.of("not JSON", mailed()));
            await("intake to hold the records").until(() -> digestDatabase.number(WAITING_FOR_QUARANTINE) > 0);
            stack.servers().kafka().close();
        }
        await("the mail, without Kafka").until(() -> smtp.accepted().size() == 1);
        staysAliveFor(Duration.ofSeconds(5), stack.digestServices());

        stack.servers().kafka().start();

        stack.awaitIntake();
        assertThat(discardQuarantine()).hasSize(1);
        assertEachItemMailedOnce();
    }

    /** Each partition of the new topic grows longer than the old one, so that the old offsets are valid in it. */
    @ParameterizedTest
    @EnumSource
    void aTopicThatWasMadeAgainIsReadFromItsStart(Meanwhile meanwhile) {
        ServiceProcess replica = replicas.use(1).get(0);
        makeTopicAgain();
        List<Person> authors = review.authors(5);
        review.resolveOneEach(authors);
        assertEachItemMailedOnce();

        if (meanwhile == Meanwhile.FROZEN) {
            Signals.freeze(replica);
        } else if (meanwhile == Meanwhile.STOPPED) {
            replicas.use(0);
        }
        makeTopicAgain();
        IntStream.range(0, 5).forEach(round -> review.resolveOneEach(authors));
        await("an empty outbox").until(() -> stack.outboxSize() == 0);
        if (meanwhile == Meanwhile.FROZEN) {
            Signals.thaw(replica);
        }
        replicas.use(1);

        assertEachItemMailedOnce();
        assertThat(expired()).isZero();
    }

    @Test
    void aPollOfTheDeletedTopicThatIsStoredLateDoesNotMoveTheNewOnesPosition() throws SQLException {
        replicas.use(1);
        makeTopicAgain();
        RawEvents.publish(stack, List.of(mailed()));
        stack.awaitIntake();
        try (Connection holder = digestDatabase.database().connect();
                Statement statement = holder.createStatement()) {
            statement.execute("begin; lock table quarantine in share mode");
            RawEvents.publish(stack, List.of("not JSON", mailed()));
            await("intake to hold the records").until(() -> digestDatabase.number(WAITING_FOR_QUARANTINE) > 0);
            makeTopicAgain();
            RawEvents.publish(stack, Stream.generate(this::mailed).limit(5).toList());
        }

        stack.awaitIntake();
        assertThat(discardQuarantine()).hasSize(1);
        assertEachItemMailedOnce();
    }

    /**
     * The test plays the older replica: it commits past records that it has not stored. Format 2 leaves no positions,
     * and a later release leaves them under its own event types.
     */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "delete from read_position",
                "update read_position set event_types = replace(event_types, 'annotation.resolved', ''), next_offset = 1000"
            })
    void whatAnOlderReleasePassedOverIsMailedOnceAndWithoutWhatWasDeleted(String positionsOfTheOlderRelease) {
        replicas.use(1);
        makeTopicAgain();
        String deleted = RawEvents.resolution("nobody@example.test", "Gelöscht 已删除", Instant.now());
        RawEvents.publish(stack, List.of(mailed(), RawEvents.deletionAfter(deleted)));
        assertEachItemMailedOnce();
        replicas.use(0);
        RawEvents.publish(stack, List.of(mailed(), deleted, mailed()));
        commitPastEverything();
        digestDatabase.run(positionsOfTheOlderRelease);

        replicas.use(1);

        await("the mail that was passed over").until(() -> smtp.accepted().size() >= 3);
        assertEachItemMailedOnce();
        assertThat(digestDatabase.run("select item::text from item")).noneMatch(row -> row.contains("Gelöscht"));
    }

    private void commitPastEverything() {
        try (Admin admin = Topics.admin(brokers())) {
            var end = Map.of(
                    new TopicPartition(Topics.EVENTS, 0),
                    new OffsetAndMetadata(stack.topic().size()));
            await("the commit")
                    .ignoreExceptions()
                    .untilAsserted(() -> admin.alterConsumerGroupOffsets("pinback-digest", end)
                            .all()
                            .get());
        }
        assertThat(stack.topic().lag()).isZero();
    }

    private void makeTopicAgain() {
        int partitions = 12;
        Topics.delete(brokers(), Topics.EVENTS);
        Topics.create(brokers(), Topics.EVENTS, partitions);
    }

    private String brokers() {
        return stack.servers().kafka().bootstrapServers();
    }

    private long expired() {
        return stack.ops().api().get("/status").required("expired").asLong();
    }

    private JsonNode discardQuarantine() {
        JsonNode records = stack.ops().api().get("/quarantine").required("records");
        records.forEach(record -> stack.ops().api().delete("/quarantine/" + record.required("id")));
        return records;
    }

    private String mailed() {
        String marker = Ledger.newMarker();
        String address = marker + "@example.test";
        review.ledger().expect(marker, address);
        return RawEvents.resolution(address, marker, Instant.now());
    }

    private static String notMailed() {
        return RawEvents.resolution("nobody@example.test", Ledger.newMarker(), Instant.now());
    }
}

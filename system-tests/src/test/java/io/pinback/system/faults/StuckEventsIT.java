package io.pinback.system.faults;

import static io.pinback.system.harness.Patience.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.system.harness.Metrics;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Sql;
import java.nio.file.Path;
import java.util.List;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kafka is up, but will not take some of the events. */
class StuckEventsIT extends Scenario {
    private static final int PARTITIONS = 12;
    private static final int MORE_THAN_THE_RELAY_TAKES_AT_ONCE = 600;

    private Sql database;
    private List<Person> authors;

    @BeforeEach
    void startWithAnEmptyOutbox() {
        replicas.use(1);
        database = new Sql(stack.servers().annotationDatabase());
        authors = review.authors(12);
        stack.awaitIntake();
    }

    @Test
    void aPartitionThatCannotBeWrittenHoldsUpNoOther(@TempDir Path data) throws Exception {
        Person unlucky = authors.get(0);
        List<Person> others = authors.stream()
                .filter(author -> partitionOf(author) != partitionOf(unlucky))
                .toList();

        try (var broker = new SecondBroker(stack.servers().kafka(), data, partitionOf(unlucky))) {
            broker.stop();
            append(MORE_THAN_THE_RELAY_TAKES_AT_ONCE, unlucky, 0);
            review.resolveOneEach(List.of(unlucky));
            review.resolveOneEach(others);

            await("the others' mail").until(() -> smtp.accepted().size() == others.size());
            await("failed attempts").until(() -> database.number("select max(failures) from outbox") > 0);
            assertThat(database.run("select distinct record_key from outbox")).containsExactly(unlucky.actorId());

            broker.start();
            assertEachItemMailedOnce();
        }
    }

    @Test
    void aRowThatKafkaRefusesIsKeptAndRetriedWhileTheOthersFlowOnce() {
        long published = stack.topic().size();
        append(1, authors.get(0), 2_000_000);
        review.resolveOneEach(authors);

        await("an outbox with only the refused row").until(() -> stack.outboxSize() == 1);
        await("a second attempt").until(() -> database.number("select failures from outbox") >= 2);
        await("the gauge")
                .until(() -> Metrics.of(stack.annotationServices().get(0)).sum("pinback_outbox_failing") == 1);
        assertThat(database.run("select last_error from outbox").get(0)).contains("RecordTooLargeException");
        assertThat(stack.topic().size() - published)
                .as("records published")
                .isEqualTo(Review.RECORDS_FOR_AN_ITEM * authors.size());

        database.run("update outbox set payload = rtrim(payload)");
        assertEachItemMailedOnce();
        assertThat(stack.topic().size() - published).isEqualTo(Review.RECORDS_FOR_AN_ITEM * authors.size() + 1);
    }

    /** Events of a type that digest-service ignores, with so many spaces after each. */
    private void append(int events, Person author, int padding) {
        database.run("""
                insert into outbox (record_key, payload)
                select '%s', json_build_object('specversion', '1.0', 'id', gen_random_uuid(), 'source', '/test',
                                               'type', 'filler', 'time', now(), 'data', '{}'::json) || repeat(' ', %d)
                from generate_series(1, %d)""".formatted(author.actorId(), padding, events));
    }

    private static int partitionOf(Person author) {
        return Utils.toPositive(Utils.murmur2(author.actorId().getBytes(UTF_8))) % PARTITIONS;
    }
}

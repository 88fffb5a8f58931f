package io.pinback.system.faults;

import static io.pinback.system.harness.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.KafkaBroker;
import io.pinback.embedded.ServiceProcess;
import io.pinback.local.api.ApiClient;
import io.pinback.system.faults.Review.Item;
import io.pinback.system.harness.Crowd;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Sql;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Faults between a change's commit and its arrival in Kafka. */
class OutboxFaultsIT extends Scenario {
    private KafkaBroker kafka;
    private ServiceProcess first;
    private List<Person> authors;

    @BeforeEach
    void startWithAnEmptyOutbox() {
        replicas.use(1);
        kafka = stack.servers().kafka();
        first = stack.annotationServices().get(0);
        authors = review.authors(20);
        stack.awaitIntake();
    }

    @Test
    void whileKafkaIsDownTheApiKeepsAnswering() {
        kafka.close();
        try (var load = new Repeating(Duration.ofSeconds(1), step -> review.resolveOneEach(authors))) {
            load.awaitMore(1);
            staysAliveFor(
                    Duration.ofSeconds(20),
                    List.of(first, stack.digestServices().get(0)));
        }
        assertThat(first.passes("ready")).isTrue();
        assertThat(stack.outboxSize())
                .isEqualTo(Review.RECORDS_FOR_AN_ITEM * review.ledger().size());
        kafka.start();

        assertEachItemMailedOnce();
    }

    @Test
    void aServiceKilledBetweenCommitAndPublishPublishesAfterItsRestart() {
        kafka.close();
        review.resolveOneEach(authors);
        first.kill();
        assertThat(stack.outboxSize()).isEqualTo(Review.RECORDS_FOR_AN_ITEM * authors.size());

        first.start();
        first.awaitReady();
        kafka.start();

        assertEachItemMailedOnce();
    }

    @Test
    void twoReplicasShareTheOutboxAndOnePublishesWhatTheOtherLeftBehind() {
        ServiceProcess second = stack.addAnnotationService(Map.of());
        second.awaitReady();
        ApiClient viaFirst = review.project().agent();
        ApiClient viaSecond = new ApiClient(second.url().resolve("/api/v1"), viaFirst.token());
        long published = stack.topic().size();

        new Crowd(8)
                .make(
                        400,
                        n -> resolve(
                                authors.get(n % authors.size()), n / authors.size() % 2 == 0 ? viaFirst : viaSecond));
        stack.awaitIntake();
        assertThat(stack.topic().size() - published)
                .as("records published")
                .isEqualTo(Review.RECORDS_FOR_AN_ITEM * 400);

        kafka.close();
        authors.forEach(author -> resolve(author, viaSecond));
        second.kill();
        kafka.start();

        assertEachItemMailedOnce();
    }

    @Test
    void anEarlierRowThatCommitsAfterALaterOneIsStillPublished() throws SQLException {
        Item slow = review.annotate(authors.get(0));
        Item quick = review.annotate(authors.get(1));
        var database = new Sql(stack.servers().annotationDatabase());
        // The slow row takes its id, and its transaction then waits for a lock that this test holds.
        database.run("""
                create function hold() returns trigger language plpgsql as
                    'begin perform pg_advisory_xact_lock(7, 7); return null; end';
                create trigger hold after insert on outbox for each row
                    when (new.payload like '%%%s%%') execute function hold()""".formatted(slow.marker()));

        CompletableFuture<Void> slowResolve;
        try (Connection holder = database.database().connect();
                Statement statement = holder.createStatement()) {
            statement.execute("select pg_advisory_lock(7, 7)");
            slowResolve = CompletableFuture.runAsync(() -> review.resolve(slow));
            await("the slow row")
                    .until(() ->
                            database.number("select count(*) from pg_locks where locktype = 'advisory' and not granted")
                                    == 1);
            review.resolve(quick);
            stack.awaitIntake();
            assertThat(slowResolve).isNotDone();
        }
        slowResolve.join();

        assertEachItemMailedOnce();
        database.run("drop function hold cascade");
    }

    private Item resolve(Person author, ApiClient agent) {
        Item item = review.annotate(author);
        review.resolve(item, agent);
        return item;
    }
}

package io.pinback.digest.monitoring;

import static io.restassured.RestAssured.get;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.digest.testing.Topic;
import io.pinback.embedded.Topics;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MetricsTest extends ServiceTest {

    private static final String PREFIX = "pinback_digest_";

    @TestHTTPResource(value = "/metrics", management = true)
    URI metrics;

    @ConfigProperty(name = "kafka.bootstrap.servers")
    String brokers;

    @Inject
    BacklogGauges gauges;

    @Inject
    ConsumerLag lag;

    @Test
    void countersAndGaugesFollowWhatHappens() {
        Map<String, Double> before = scrape();
        double start = (double) Instant.now().getEpochSecond();
        ObjectNode resolved = author.annotates("Too faint").resolve(AGENT);
        publish(resolved, resolved, author.annotates("Mine").resolve(author.asActor()));
        topic.deliver(List.of(Topic.raw(author.id(), "nonsense".getBytes(UTF_8))));
        assertThat(scrape().get("pending_items")).isEqualTo(before.get("pending_items") + 1);
        closeWindow();

        eventually().untilAsserted(() -> {
            Map<String, Double> after = scrape();
            for (String name : List.of(
                    "events_total{outcome=\"duplicate\"}",
                    "events_total{outcome=\"quarantined\"}",
                    "quarantined_records",
                    "skips_total{reason=\"own_action\"}",
                    "sends_total{outcome=\"sent\"}",
                    "delivery_delay_seconds_count")) {
                assertThat(after.get(name)).as(name).isEqualTo(before.get(name) + 1);
            }
            assertThat(after.get("last_success_timestamp_seconds")).isGreaterThanOrEqualTo(start);
            assertThat(after).containsEntry("unsent_batches", 0.0).containsEntry("database_up", 1.0);
        });
    }

    @Test
    void aPauseShowsInItsGauge() {
        assertThat(scrape()).containsEntry("paused", 0.0);
        smtp.answerSender("554 Sending suspended");
        authorsWithAResolution(3);
        sealWindow();
        eventually().untilAsserted(() -> assertThat(scrape()).containsEntry("paused", 1.0));
    }

    @Test
    void lagCountsWhatAStuckConsumerHasNotStored() {
        jdbi.useTransaction(db -> {
            db.execute("set local idle_in_transaction_session_timeout = 0");
            db.execute("lock table item in share mode");
            topic.send(List.of(
                    Topic.record(author.annotates("One").resolve(AGENT)),
                    Topic.record(author.annotates("Two").resolve(AGENT))));
            awaitLag(2);
        });
        awaitLag(0);
    }

    @Test
    void recordsThatExpireUnreadAreCountedAndThoseThatWereReadAreNot() {
        double before = scrape().get("expired_records");
        publish(author.annotates("Read in time").resolve(AGENT));
        sql("alter table item add constraint away check (false) not valid");
        try {
            topic.send(Stream.of("Café", "按钮", "👍")
                    .map(text -> Topic.record(author.annotates(text).resolve(AGENT)))
                    .toList());
            Topics.expire(brokers, Topics.EVENTS);
            eventually().until(topic::allCommitted);
        } finally {
            sql("alter table item drop constraint away");
        }
        publish(author.annotates("Later").resolve(AGENT));

        assertThat(scrape()).containsEntry("expired_records", before + 3).containsEntry("pending_items", 2.0);
        assertThat(status().getDouble("expired")).isEqualTo(before + 3);
    }

    private void awaitLag(double records) {
        eventually().untilAsserted(() -> {
            lag.refresh();
            assertThat(scrape()).containsEntry("consumer_lag", records);
        });
    }

    private Map<String, Double> scrape() {
        gauges.refresh();
        return get(metrics)
                .asString()
                .lines()
                .filter(line -> line.startsWith(PREFIX))
                .map(line -> line.substring(PREFIX.length()).split(" "))
                .collect(Collectors.toMap(sample -> sample[0], sample -> Double.valueOf(sample[1])));
    }
}

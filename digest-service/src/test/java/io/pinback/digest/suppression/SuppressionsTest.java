package io.pinback.digest.suppression;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.blockedaddresses.BlockChange;
import io.pinback.blockedaddresses.BlockEvents;
import io.pinback.blockedaddresses.MailTopic;
import io.pinback.digest.testing.Annotation;
import io.pinback.digest.testing.ScriptedSmtp;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.digest.testing.Topic;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class SuppressionsTest extends ServiceTest {

    private static final Instant EARLIER = Instant.parse("2026-03-02T09:00:00Z");

    @Inject
    MailTopic mailTopic;

    @ConfigProperty(name = "kafka.bootstrap.servers")
    String kafka;

    @Test
    void itemsForABlockedAddressAreSkippedUntilItIsLifted() {
        Annotation missed = author.annotates("Too faint");
        publish(missed.resolve(AGENT), blocked(author.email(), EARLIER));
        closeWindow();
        assertThat(outcomes(missed)).containsExactly("address_blocked");

        publish(
                unblocked(author.email(), EARLIER.plusSeconds(1)),
                author.annotates("Too wide").resolve(AGENT));
        closeWindow();
        assertThat(onlyMail().text()).contains("Too wide").doesNotContain("Too faint");
    }

    @Test
    void aNewAddressIsMailedAndTheOldStaysBlocked() {
        String old = author.email();
        publish(
                blocked(old, EARLIER),
                author.annotates("Too faint").resolve(AGENT),
                author.sets("email", "new." + old));
        closeWindow();

        assertThat(mails()).hasSize(1);
        assertThat(listed("address")).containsExactly(old);
    }

    @ParameterizedTest
    @ValueSource(strings = {"451 Try later", ScriptedSmtp.HANG_UP})
    void aWaitingBatchIsCancelledWhetherOrNotTheServerMayHaveIt(String answer) {
        Annotation button = author.annotates("Too faint");
        smtp.answerData(author.email(), answer);
        publish(button.resolve(AGENT));
        sealWindow();
        awaitAttempts(1);

        publish(blocked(author.email(), EARLIER));
        awaitDelivery();
        assertThat(batch().getString("state")).isEqualTo("cancelled");
        assertThat(outcomes(button)).containsExactly("address_blocked");
    }

    @Test
    void theLatestChangeWinsInAnyOrderAndNumber() {
        var random = new Random(34);
        List<ObjectNode> events = new ArrayList<>();
        List<String> endBlocked = new ArrayList<>();
        for (int person = 0; person < 20; person++) {
            String address = person + "@example.test";
            int blockedAt = random.nextInt(3);
            int liftedAt = random.nextInt(3);
            events.addAll(Collections.nCopies(2, blocked(address, EARLIER.plusSeconds(blockedAt))));
            events.addAll(Collections.nCopies(2, unblocked(address, EARLIER.plusSeconds(liftedAt))));
            if (blockedAt > liftedAt) {
                endBlocked.add(address);
            }
        }
        Collections.shuffle(events, random);
        publish(events);

        assertThat(listed("address")).isNotEmpty().containsExactlyInAnyOrderElementsOf(endBlocked);
    }

    @Test
    void aDeadAddressIsTriedOnceAndAnnotationServiceIsTold() {
        refusedWith("550 5.1.1 No such user");
        assertThat(listed("collect { it.reason + ' ' + it.source + ' ' + it.status }"))
                .containsExactly("bounce smtp 5.1.1");
        assertThat(firstPublished().cause()).isNotNull();

        smtp.answerRecipient(author.email(), ScriptedSmtp.ACCEPT);
        ops().post("/ops/batches/retry?since=" + EARLIER).then().statusCode(200);
        publish(author.annotates("Too wide").resolve(AGENT));
        closeWindow();
        assertThat(count("batch where state = 'cancelled'")).isOne();
        assertThat(mails()).isEmpty();
    }

    @Test
    void aFullMailboxBlocksNothing() {
        refusedWith("552 5.2.2 Mailbox full");

        assertThat(listed("address")).isEmpty();
    }

    @Test
    void retryingOneBatchLiftsTheBlockThatItsRefusalMade() {
        refusedWith("550 5.1.1 No such user");
        retryOnceAccepted();

        assertThat(mails()).hasSize(1);
    }

    @Test
    void retryingOneBatchLiftsNoComplaint() {
        refusedWith("552 5.2.2 Mailbox full");
        publish(blocked(author.email(), EARLIER));
        retryOnceAccepted();

        assertThat(mails()).isEmpty();
    }

    @Test
    void anOperatorsLiftOutweighsABlockFromAClockThatIsAhead() {
        author.sets("email", "a+b/c." + author.email());
        ObjectNode block = blocked(author.email(), Instant.now().plusSeconds(3600));
        publish(block, blocked("other@example.test", EARLIER));
        assertThat(ops().queryParam("address", "A+B")
                        .get("/ops/suppressions")
                        .jsonPath()
                        .getInt("pagination.total"))
                .isOne();

        ops().delete("/ops/suppressions/{address}", author.email().toUpperCase(Locale.ROOT))
                .then()
                .statusCode(204);
        publish(block);
        ops().delete("/ops/suppressions/{address}", author.email()).then().statusCode(404);
        assertThat(listed("address")).containsExactly("other@example.test");
        assertThat(firstPublished().cause()).isNull();
        eventually().until(() -> count("suppression where unpublished") == 0);
    }

    @Test
    void aMalformedBlockIsQuarantined() {
        ObjectNode event = blocked(author.email(), EARLIER);
        event.withObject("/data").put("at", "yesterday");
        topic.deliver(List.of(Topic.raw("a", event.toString().getBytes(UTF_8))));

        assertThat(ops().get("/ops/quarantine").jsonPath().getList("records.reason"))
                .containsExactly("data.at is not an ISO 8601 time");
    }

    private void refusedWith(String reply) {
        smtp.answerRecipient(author.email(), reply);
        publish(author.annotates("Too faint").resolve(AGENT));
        closeWindow();
        assertThat(batch().getString("state")).isEqualTo("failed");
    }

    private void retryOnceAccepted() {
        smtp.answerRecipient(author.email(), ScriptedSmtp.ACCEPT);
        ops().post("/ops/batches/{key}/retry", batch().getString("key")).then().statusCode(200);
        awaitDelivery();
    }

    /** The first change to the author's address on the mail topic. */
    private BlockChange firstPublished() {
        List<BlockChange> seen = new ArrayList<>();
        Map<String, Object> settings = Map.of("bootstrap.servers", kafka, "auto.offset.reset", "earliest");
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(List.of(mailTopic.partition()));
            eventually().until(() -> {
                for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofMillis(50))) {
                    seen.add(BlockEvents.read(Topic.JSON.readTree(record.value()))
                            .orElseThrow());
                }
                seen.removeIf(change -> !change.address().equals(author.email()));
                return !seen.isEmpty();
            });
        }
        return seen.get(0);
    }

    private static List<String> listed(String path) {
        return ops().get("/ops/suppressions").jsonPath().getList("suppressions." + path);
    }

    private static ObjectNode blocked(String address, Instant at) {
        ObjectNode event = unblocked(address, at).put("type", "address.blocked");
        event.withObject("/data").put("reason", "complaint").put("source", "ses");
        return event;
    }

    private static ObjectNode unblocked(String address, Instant at) {
        ObjectNode event = Topic.JSON
                .createObjectNode()
                .put("specversion", "1.0")
                .put("id", UUID.randomUUID().toString())
                .put("source", "/pinback/annotation-service")
                .put("type", "address.unblocked")
                .put("time", at.toString());
        event.putObject("data").put("address", address).put("at", at.toString());
        return event;
    }
}

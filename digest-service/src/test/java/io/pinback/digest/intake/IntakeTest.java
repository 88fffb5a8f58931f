package io.pinback.digest.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.digest.testing.Annotation;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.Discussion;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.digest.testing.Topic;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

@QuarkusTest
class IntakeTest extends ServiceTest {

    @Test
    void eventsFromBeforeTheDatabaseWasMadeAreHistory() {
        Instant created = jdbi.withHandle(db -> db.select("select created_at from installation")
                .mapTo(Instant.class)
                .one());
        Annotation lastWeek = author.annotates("Last week");
        Annotation justTooOld = author.annotates("Just too old");
        Annotation recent = author.annotates("Recent");
        publish(
                resolvedAt(lastWeek, created.minus(Duration.ofDays(7))),
                resolvedAt(justTooOld, created.minus(Duration.ofMinutes(61))));
        closeWindow();
        assertThat(mails()).isEmpty();
        assertThat(outcomes(lastWeek)).containsExactly("history");
        assertThat(outcomes(justTooOld)).containsExactly("history");

        publish(resolvedAt(recent, created.minus(Duration.ofMinutes(59))));
        closeWindow();
        assertThat(outcomes(recent)).containsExactly("mailed");
    }

    @Test
    void anEventOlderThanIdsAreKeptIsHistoryToo() {
        Annotation button = author.annotates("Too faint");
        ObjectNode resolved = button.resolve(AGENT);
        clock.set(clock.instant().plus(Duration.ofDays(31)));
        publish(resolved);
        assertThat(outcomes(button)).containsExactly("history");
    }

    @Test
    void aFloodOfEventsLosesNothingAndQuarantinesOnlyItsBadRecord() {
        List<ObjectNode> events = new ArrayList<>();
        for (int i = 0; i < 1500; i++) {
            events.add(new Author(clock)
                    .annotates(i == 700 ? "A NUL \0" : "Too faint")
                    .resolve(AGENT));
        }
        publish(events);

        assertThat(count("item where skip_reason is null")).isEqualTo(1499);
        assertThat(count("quarantine")).isOne();
    }

    @Test
    void anEventThatComesAgainAfterItsMailSendsNoOther() {
        ObjectNode resolved = author.annotates("Too faint").resolve(AGENT);
        publish(resolved, resolved);
        closeWindow();
        publish(resolved);
        closeWindow();
        assertThat(onlyMail().subject()).isEqualTo("[Pinback] 1 annotation resolved in " + Samples.PROJECT);
    }

    @Test
    void aRecordThatWasStoredForTheAuthorAloneReachesTheOthersWhenTheTopicIsReadAgain() {
        Author watcher = new Author(clock);
        ObjectNode resolved =
                new Discussion(author, "Too faint").watchedBy(watcher).resolve(AGENT, "Done");
        ObjectNode forTheAuthor = resolved.deepCopy();
        forTheAuthor.withObject("/data").remove("audience");
        publish(forTheAuthor);
        closeWindow();
        publish(resolved);
        closeWindow();

        assertThat(mails()).hasSize(1);
        assertThat(smtp.accepted(watcher.email())).hasSize(1);
    }

    @Test
    void badRecordsAreQuarantinedAndTheRestOfTheirPollFlowsOn() {

        topic.deliver(List.of(
                resolution(event -> {}),
                Topic.raw(author.id(), new byte[] {(byte) 0xff, 0, 'x'}),
                Topic.raw(author.id(), null),
                resolution(event -> event.withObject("/data/annotation").remove("sequence")),
                resolution(event -> event.withObject("/data/annotation").put("text", "a\0b")),
                resolution(event -> event.withObject("/data/annotation").put("url", "javascript:alert(1)")),
                resolution(event -> event.put("time", "+999999-01-01T00:00:00Z")),
                resolution(event -> event.put("type", "annotation.starred")),
                resolution(event -> event.withObject("/data").put("mood", "fine")),
                resolution(event -> event.withObject("/data/author")
                        .put("time_zone", "Mars/Olympus")
                        .put("version", 2))));
        closeWindow();

        assertThat(onlyMail().subject()).isEqualTo("[Pinback] 3 annotations resolved in " + Samples.PROJECT);
        assertThat(ops().get("/ops/quarantine").jsonPath().<String>getList("records.reason"))
                .hasSize(6)
                .contains(
                        "the record is not JSON",
                        "the record is empty",
                        "data.annotation.sequence is missing",
                        "data.annotation.url is not an http or https URL of at most 900 characters",
                        "Postgres refused a NUL character (SQLSTATE 22021)");
    }

    @Test
    void aDatabaseThatFailsIsWaitedForWithNothingCommittedOrQuarantined() {
        Annotation button = author.annotates("Too faint");

        // A sequence counts the tries, since it is not rolled back with them.
        sql("create sequence tries");
        sql("alter table item add constraint away check (nextval('tries') < 0) not valid");
        try {
            topic.send(List.of(Topic.record(button.resolve(AGENT))));
            eventually().until(() -> count("tries where last_value >= 4") == 1);
            assertThat(topic.allCommitted()).isFalse();
        } finally {
            sql("alter table item drop constraint away");
            sql("drop sequence tries");
        }
        eventually().until(topic::allCommitted);
        assertThat(outcomes(button)).containsExactly("pending");
        assertThat(count("quarantine")).isZero();
    }

    private ObjectNode resolvedAt(Annotation annotation, Instant time) {
        return annotation.resolve(AGENT).put("time", time.toString());
    }

    private ProducerRecord<String, byte[]> resolution(Consumer<ObjectNode> edit) {
        ObjectNode event = author.annotates("Too faint").resolve(AGENT);
        edit.accept(event);
        return Topic.raw(author.id(), event.toString().getBytes(UTF_8));
    }
}

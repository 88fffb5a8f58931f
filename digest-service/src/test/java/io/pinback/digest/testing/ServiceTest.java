package io.pinback.digest.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.embedded.Mail;
import io.quarkus.test.common.QuarkusTestResource;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;

/** Drives the running service from its edges. Tests share it, and each starts with empty tables. */
@QuarkusTestResource(DigestServers.class)
public abstract class ServiceTest {

    protected static final Actor AGENT = Actor.AGENT;
    protected static final Actor TEAMMATE = Actor.TEAMMATE;

    @Inject
    protected TestClock clock;

    @Inject
    protected Topic topic;

    @Inject
    protected Jdbi jdbi;

    protected ScriptedSmtp smtp;
    protected Author author;

    public static ConditionFactory eventually() {
        return Awaitility.await()
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(25))
                .atMost(Duration.ofSeconds(90));
    }

    protected static RequestSpecification ops() {
        return RestAssured.given().header("Authorization", "Bearer the-ops-token-of-the-tests");
    }

    @BeforeEach
    void startAfreshAtTheTopOfAnHour() {
        eventually().until(topic::allCommitted);
        // Recipients first, so that sealing makes no batch meanwhile.
        List.of(
                        "recipient",
                        "batch",
                        "item",
                        "revocation",
                        "seen",
                        "correction",
                        "suppression",
                        "quarantine",
                        "deletion",
                        "erasure_sweep",
                        "forgotten_address")
                .forEach(table -> sql("delete from " + table));
        sql("update installation set next_send_slot = default");
        sql("with old as (delete from mail_server returning only_row) insert into mail_server select * from old");
        smtp.reset();
        clock.set(Instant.now().truncatedTo(ChronoUnit.HOURS).plus(Duration.ofHours(1)));
        author = new Author(clock);
    }

    protected void publish(ObjectNode... events) {
        publish(List.of(events));
    }

    protected void publish(List<ObjectNode> events) {
        topic.deliver(events.stream().map(Topic::record).toList());
    }

    /** Moves to the next hour, and returns once all that was due has been sealed and has ended. */
    protected void closeWindow() {
        sealWindow();
        awaitDelivery();
    }

    protected void sealWindow() {
        sealAt(clock.instant().truncatedTo(ChronoUnit.HOURS).plus(Duration.ofHours(1)));
    }

    protected void sealAt(Instant moment) {
        clock.set(moment);
        eventually().until(() -> count("recipient where due_at <= ?", clock.instant()) == 0);
    }

    protected void awaitDelivery() {
        eventually().until(() -> count("unsent_batches") == 0);
    }

    protected long count(String fromWhere, Object... arguments) {
        return jdbi.withHandle(db -> db.select("select count(*) from " + fromWhere, arguments)
                .mapTo(Long.class)
                .one());
    }

    protected void sql(String statement, Object... arguments) {
        jdbi.useHandle(db -> db.execute(statement, arguments));
    }

    /** Waits out an attempt that was claimed before the events were stored. */
    protected void publishBeforeTheNextAttempt(ObjectNode... events) {
        publish(events);
        awaitAttempts(batch().getInt("attempts") + 1);
    }

    protected void awaitAttempts(int attempts) {
        eventually().until(() -> count("batch where recipient_id = ? and attempts >= ?", author.id(), attempts) == 1);
    }

    /** New authors, each of whom has one resolution pending. */
    protected List<Author> authorsWithAResolution(int count) {
        List<Author> authors =
                Stream.generate(() -> new Author(clock)).limit(count).toList();
        publish(authors.stream()
                .map(one -> one.annotates("Too faint").resolve(AGENT))
                .toList());
        return authors;
    }

    protected static JsonPath status() {
        return ops().get("/ops/status").jsonPath();
    }

    protected List<Mail> mails() {
        return smtp.accepted(author.email());
    }

    protected Mail onlyMail() {
        return onlyMailTo(author);
    }

    protected Mail onlyMailTo(Author person) {
        List<Mail> mails = smtp.accepted(person.email());
        assertThat(mails).hasSize(1);
        return mails.get(0);
    }

    /** Every row that could hold what people wrote, as text. */
    protected String storedTexts() {
        return jdbi.withHandle(db -> String.join(
                "\n",
                db.select("select i::text from item i union all select c::text from correction c")
                        .mapTo(String.class)
                        .list()));
    }

    protected JsonPath trace(Annotation annotation) {
        return ops().get("/ops/annotations/" + annotation.id())
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    /** For each event in sequence, the reason that it was skipped for, or else its state. */
    protected List<String> outcomes(Annotation annotation) {
        return trace(annotation).getList("events.collect { it.reason ?: it.state }");
    }

    protected List<String> outcomes(Discussion thread, Author person) {
        return trace(thread.annotation())
                .param("person", person.id())
                .getList("recipients.find { it.id == person }.events.collect { it.reason ?: it.state }");
    }

    /** The author's newest batch, as the ops API lists it. */
    protected JsonPath batch() {
        return ops().queryParam("author", author.id())
                .get("/ops/batches")
                .jsonPath()
                .setRootPath("batches[0]");
    }
}

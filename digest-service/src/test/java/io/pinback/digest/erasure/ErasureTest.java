package io.pinback.digest.erasure;

import static io.pinback.digest.testing.ScriptedSmtp.ACCEPT;
import static io.pinback.digest.testing.ScriptedSmtp.HANG_UP;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.Discussion;
import io.pinback.digest.testing.Project;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.digest.testing.Topic;
import io.pinback.testing.Samples;
import io.pinback.testing.Tables;
import io.quarkus.test.junit.QuarkusTest;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A planted word leaves every table, whether the deletion comes before its records or after them. */
@QuarkusTest
class ErasureTest extends ServiceTest {
    private static final String WORD = "quokka";
    private static final String PLANTED = Samples.TEXT + " " + WORD;

    private Author other;

    @BeforeEach
    void gather() {
        other = new Author(clock);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aProjectLeavesWithItsTextsAndTheNamesInIt(boolean deletionFirst) {
        var thread = new Discussion(author, PLANTED).watchedBy(other);
        thread.annotation().in(Project.named(7, PLANTED)).on(PLANTED, PLANTED);
        ObjectNode reply = thread.reply(AGENT, PLANTED);
        reply.withObject("/data/actor").put("name", PLANTED);

        plantAndErase(
                deletionFirst,
                List.of(reply, thread.edit(reply, PLANTED + "!"), thread.resolve(AGENT, PLANTED)),
                author.reports("project.deleted", Map.of("id", 5, "last_id", 8)));

        assertThat(mails()).hasSize(deletionFirst ? 0 : 1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aThreadLeavesWithTheNameOfItsPlace(boolean deletionFirst) {
        var thread = new Discussion(author, PLANTED).watchedBy(other);
        thread.annotation().on(PLANTED, PLANTED);
        ObjectNode reply = thread.reply(AGENT, PLANTED);
        reply.withObject("/data/place").put("id", "code/shop/" + WORD + ".js:1");

        plantAndErase(deletionFirst, List.of(reply), thread.annotation().delete());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anApprovalLeavesWithItsTitleAndItsReason(boolean deletionFirst) {
        ObjectNode deleted = author.approval("approval.given", 3, TEAMMATE, other, PLANTED);
        deleted.withObject("/data/approval").put("title", PLANTED);

        plantAndErase(
                deletionFirst,
                List.of(deleted, author.approval("approval.given", 4, TEAMMATE, other, PLANTED)),
                author.reports("approval.deleted", Map.of("id", 3)),
                author.reports("approval_reason.deleted", Map.of("id", 4)));

        assertThat(onlyMail().subject()).contains(deletionFirst ? "1 approval update" : "2 approval updates");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPersonLeavesWithTheirAddressAndLinksAndWhatTheyWroteStays(boolean deletionFirst) throws Exception {
        String address = WORD + other.email();
        var thread = new Discussion(author, "Too faint").watchedBy(other);
        List<ObjectNode> records = List.of(
                other.sets("name", PLANTED),
                other.sets("email", address),
                other.sets("unsubscribe_url", "https://pinback.test/unsubscribe/" + WORD),
                thread.reply(other.asActor(), "Their reply"),
                thread.resolve(AGENT, "Done"),
                other.reports("address.unblocked", Map.of("address", address, "at", now())));
        records.get(4).withObject("/data/audience/1").put("mute_url", "https://pinback.test/mute/" + WORD);

        plantAndErase(deletionFirst, records, other.isErased(), forgotten(address));

        assertThat(preview()).contains("Their reply", "Deleted account");
        assertThat(smtp.accepted(address)).hasSize(deletionFirst ? 0 : 1);
    }

    @Test
    void aWriterWhomARecordNamedWithoutAnIdLeavesToo() {
        var thread = new Discussion(author, "Too faint");
        publish(other.sets("name", PLANTED), thread.reply(other.asActor(), "Theirs"), thread.resolve(AGENT, "Done"));
        sql("update item set body_by_id = null");

        publish(other.isErased());

        awaitErasure();
    }

    @ParameterizedTest
    @ValueSource(strings = {"guest", "agent"})
    void aDeletedGuestOrKeyLeavesAndNoNewerVersionOfThemComesBack(String kind) {
        ObjectNode older = other.sets("name", PLANTED);
        ObjectNode newer = other.sets("email", WORD + "@example.test");
        List.of(older, newer).forEach(event -> event.withObject("/data/author").put("id", kind + "/9"));
        publish(older, author.reports(kind + ".deleted", Map.of("id", 9)));
        awaitErasure();

        publish(newer);

        assertThat(columnsWithTheWord()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aGuestWhoOnlyRepliedLeaves(boolean deletionFirst) {
        ObjectNode reply = new Discussion(author, "Too faint").reply(AGENT, "Agreed");
        reply.withObject("/data/actor").put("id", "guest/9").put("name", PLANTED);

        plantAndErase(deletionFirst, List.of(reply), author.reports("guest.deleted", Map.of("id", 9)));
    }

    @Test
    void anAddressThatIsUsedAgainCanBeBlockedAgain() throws Exception {
        ObjectNode forgotten = forgotten(author.email());
        String later = clock.instant().plusSeconds(1).toString();
        publish(
                forgotten,
                author.reports(
                        "address.blocked",
                        Map.of("address", author.email(), "at", later, "reason", "bounce", "source", "smtp")),
                forgotten);
        awaitSweeps();

        assertThat(count("suppression")).isOne();
    }

    @Test
    void aMailThatMayHaveBeenAcceptedIsRepeatedUnderItsKeyWithoutTheDeletedProject() {
        smtp.answerData(author.email(), HANG_UP);
        publish(
                author.annotates(PLANTED).in(Project.named(7, PLANTED)).resolve(AGENT),
                author.annotates("Kept").resolve(AGENT));
        sealWindow();
        awaitAttempts(1);
        smtp.answerData(author.email(), "451 Try later");
        String key = batch().getString("key");

        publish(author.reports("project.deleted", Map.of("id", 7)));
        awaitErasure();
        awaitAttempts(batch().getInt("attempts") + 1);
        smtp.answerData(author.email(), ACCEPT);
        awaitDelivery();

        assertThat(onlyMail().header("X-Idempotency-Key")).isEqualTo(key);
        assertThat(onlyMail().text()).contains("(deleted)", "Kept").doesNotContain(WORD);
    }

    @Test
    void aSweepReachesEverySlice() {
        publish(author.annotates(PLANTED).in(Project.named(7, PLANTED)).resolve(AGENT));
        sql("""
                insert into item (event_id, subject_type, subject_id, sequence, kind, recipient_id, recipient_version,
                                  happened_at, received_at, project_id, project_name, project_url, subject_url,
                                  skip_reason)
                select gen_random_uuid(), 'annotation', n, 1, 'reply', 'user/0', 1, now(), now(), 7, ?, '', '', 'muted'
                from generate_series(1, ?) n""", WORD, Sweeper.ITEMS_IN_A_SLICE + 100);

        publish(author.reports("project.deleted", Map.of("id", 7)));

        awaitSweeps();
        assertThat(count("item where project_name <> '(deleted)'")).isZero();
    }

    @Test
    void onlyTheQuarantinedRecordsThatQuoteWhatIsGoneLeave() {
        var edited = new Discussion(author, PLANTED);
        var answered = new Discussion(author, "Too faint");
        ObjectNode reply = answered.reply(AGENT, PLANTED);
        List<ObjectNode> broken = List.of(
                author.annotates(PLANTED).in(Project.BLOG).resolve(AGENT),
                edited.create(),
                reply,
                other.sets("name", PLANTED),
                answered.reply(AGENT, "Kept"));
        topic.deliver(broken.stream()
                .map(event -> Topic.raw("user/0", (event + "}").getBytes(UTF_8)))
                .toList());
        assertThat(count("quarantine")).isEqualTo(5);

        publish(
                author.reports("project.deleted", Map.of("id", Project.BLOG.id())),
                edited.editAnnotation("Too faint"),
                answered.delete(reply),
                other.isErased());

        awaitErasure();
        assertThat(count("quarantine")).isOne();
    }

    /** The records are mailed if they can be, and come once more at the end, as when the topic is read again. */
    private void plantAndErase(boolean deletionFirst, List<ObjectNode> records, ObjectNode... deletions) {
        if (!deletionFirst) {
            publish(records);
            closeWindow();
            assertThat(columnsWithTheWord()).isNotEmpty();
        }
        publish(deletions);
        awaitErasure();
        publish(records);
        assertThat(columnsWithTheWord()).isEmpty();
        closeWindow();
        assertThat(columnsWithTheWord()).isEmpty();
        if (!deletionFirst) {
            assertThat(preview()).doesNotContain(WORD);
        }
    }

    private void awaitErasure() {
        awaitSweeps();
        eventually().untilAsserted(() -> assertThat(columnsWithTheWord()).isEmpty());
    }

    private List<String> columnsWithTheWord() {
        return jdbi.withHandle(
                db -> db.select(Tables.holding(WORD)).mapTo(String.class).list());
    }

    private void awaitSweeps() {
        eventually().until(() -> count("erasure_sweep where due_at <= now()") == 0);
    }

    private ObjectNode forgotten(String address) throws Exception {
        String hash =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(address.getBytes(UTF_8)));
        return author.reports("address.forgotten", Map.of("sha256", hash, "at", now()));
    }

    private String now() {
        return clock.instant().toString();
    }

    private String preview() {
        return ops().get("/ops/batches/{key}/preview", batch().getString("key"))
                .then()
                .statusCode(200)
                .extract()
                .asString();
    }
}

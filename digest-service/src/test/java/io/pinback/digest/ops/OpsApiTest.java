package io.pinback.digest.ops;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.pinback.digest.testing.Annotation;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.ScriptedSmtp;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.digest.testing.Topic;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class OpsApiTest extends ServiceTest {

    private static final String MAILBOX_FULL = "552 5.2.2 Mailbox full";
    private static final String NO_KEY = "00000000-0000-0000-0000-000000000000";

    @ParameterizedTest
    @CsvSource({
        "GET, /ops/status",
        "POST, /ops/flush",
        "GET, /ops/batches",
        "GET, /ops/batches/" + NO_KEY + "/preview",
        "POST, /ops/batches/" + NO_KEY + "/retry",
        "POST, /ops/batches/retry",
        "GET, /ops/annotations/1",
        "GET, /ops/quarantine",
        "GET, /ops/quarantine/1/value",
        "POST, /ops/quarantine/1/replay",
        "DELETE, /ops/quarantine/1"
    })
    void everyCallNeedsTheToken(String method, String path) {
        given().request(method, path).then().statusCode(401).body("code", equalTo("unauthorized"));
        given().header("Authorization", "Bearer wrong")
                .request(method, path)
                .then()
                .statusCode(401);
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /ops/batches?state=lost, 422, state must be",
        "GET, /ops/batches?limit=101, 422, limit must be",
        "GET, /ops/quarantine?offset=-1, 422, offset must be",
        "POST, /ops/flush?author=7, 422, author must be",
        "POST, /ops/flush?autor=user/7, 422, The call takes author.",
        "GET, /ops/status?verbose=true, 422, The call takes none.",
        "POST, /ops/batches/retry?since=yesterday, 422, since must be",
        "POST, /ops/batches/retry?since=2026-01-31T09:00:00, 422, since must be",
        "POST, /ops/batches/retry?since=-999999-01-31T09:00:00Z, 422, since must be",
        "GET, /ops/batches/nonsense/preview, 404, no batch",
        "POST, /ops/batches/" + NO_KEY + "/retry, 404, no batch",
        "GET, /ops/annotations/999999999, 404, No event of annotation",
        "GET, /ops/annotations/abc, 404, nothing at this path",
        "POST, /ops/quarantine/999999/replay, 404, no quarantined record",
        "DELETE, /ops/quarantine/999999, 404, no quarantined record"
    })
    void badInputIsNamed(String method, String path, int status, String words) {
        ops().request(method, path).then().statusCode(status).body("error", containsString(words));
    }

    @Test
    void aFlushClosesOneAuthorsWindowOrEveryones() {
        Author other = new Author(clock);

        publish(
                author.annotates("Mine").resolve(AGENT),
                other.annotates("Theirs").resolve(AGENT));
        assertThat(status().getInt("pending")).isEqualTo(2);

        ops().queryParam("author", author.id()).post("/ops/flush").then().body("authors", equalTo(1));
        eventually().until(() -> status().getInt("sent") == 1);
        assertThat(mails()).hasSize(1);
        assertThat(status().getInt("pending")).isEqualTo(1);

        publish(author.annotates("Mine again").resolve(AGENT));
        ops().post("/ops/flush").then().statusCode(200);
        eventually().until(() -> status().getInt("pending") == 0 && status().getInt("unsent") == 0);
        assertThat(mails()).hasSize(2);
        assertThat(smtp.accepted(other.email())).hasSize(1);
        assertThat(status().getMap(""))
                .containsOnlyKeys(
                        "pending",
                        "unsent",
                        "sent",
                        "failed",
                        "quarantined",
                        "expired",
                        "oldest_unsent_seconds",
                        "paused")
                .containsEntry("paused", null);
    }

    @ParameterizedTest
    @CsvSource({"user/0", "guest/0", "agent/0"})
    void everyKindOfRecipientCanBeNamedByItsId(String id) {
        ops().queryParam("author", id).get("/ops/batches").then().statusCode(200);
    }

    @Test
    void batchesAreListedNewestFirstByStateAndByAddress() {
        publish(author.annotates("First").resolve(AGENT));
        closeWindow();
        smtp.answerRecipient(author.email(), MAILBOX_FULL);
        publish(author.annotates("Second").resolve(AGENT));
        closeWindow();

        assertThat(list("").<String>getList("batches.state")).containsExactly("failed", "sent");
        assertThat(list("?state=sent").<String>getList("batches.recipient")).containsExactly(author.email());
        assertThat(list("?limit=1&offset=1").<String>getList("batches.state")).containsExactly("sent");
        assertThat(list("?limit=1").getInt("pagination.total")).isEqualTo(2);
    }

    @Test
    void aPreviewIsTheMailAsItWasSent() {
        publish(author.annotates("Trop pâle").resolve(AGENT));
        closeWindow();
        String preview = "/ops/batches/" + batch().getString("key") + "/preview";
        assertThat(ops().get(preview).asString().strip()).isEqualTo(onlyMail().html());
        assertThat(ops().get(preview + "?format=text").asString().strip())
                .isEqualTo(onlyMail().text());
    }

    @Test
    void aRetryIsRefusedForASentBatchAndBehindAnUnsentOne() {
        smtp.answerRecipient(author.email(), MAILBOX_FULL);
        publish(author.annotates("First").resolve(AGENT));
        closeWindow();
        String failed = batch().getString("key");
        smtp.answerRecipient(author.email(), "451 Later");
        publish(author.annotates("Second").resolve(AGENT));
        sealWindow();
        sql("update batch set sealed_at = sealed_at - interval '90 s' where state = 'unsent'");

        assertThat(status().getInt("oldest_unsent_seconds")).isGreaterThanOrEqualTo(90);
        ops().post("/ops/batches/{key}/retry", failed).then().statusCode(409);
        smtp.answerRecipient(author.email(), ScriptedSmtp.ACCEPT);
        awaitDelivery();
        ops().post("/ops/batches/{key}/retry", batch().getString("key")).then().statusCode(409);
    }

    @Test
    void aBulkRetryQueuesEveryFailureSinceATimeEvenSeveralOfOneAuthorBesideAnUnsentBatch() {
        smtp.answerRecipient(author.email(), MAILBOX_FULL);
        for (String text : List.of("Too early", "First", "Second")) {
            publish(author.annotates(text).resolve(AGENT));
            closeWindow();
        }
        sql(
                "update batch set finished_at = finished_at - interval '2 hours' where window_end = (select min(window_end) from batch)");
        smtp.answerRecipient(author.email(), "451 Later");
        publish(author.annotates("Third").resolve(AGENT));
        sealWindow();

        String anHourAgo =
                Instant.now().minusSeconds(3600).atOffset(ZoneOffset.ofHours(2)).toString();
        ops().urlEncodingEnabled(false)
                .post("/ops/batches/retry?since=" + anHourAgo)
                .then()
                .body("retried", equalTo(2));
        publish(author.annotates("Fourth").resolve(AGENT));
        sealWindow();
        assertThat(status().getMap("")).containsEntry("unsent", 3).containsEntry("pending", 1);

        smtp.answerRecipient(author.email(), ScriptedSmtp.ACCEPT);
        awaitDelivery();
        closeWindow();
        assertThat(mails()).hasSize(4).noneMatch(mail -> mail.text().contains("Too early"));
        ops().post("/ops/batches/retry").then().body("retried", equalTo(1));
        awaitDelivery();
        assertThat(mails()).hasSize(5);
    }

    @Test
    void aQuarantinedRecordStaysUntilItIsStoredOrDiscarded() {

        topic.deliver(List.of(Topic.raw("a", "mended later".getBytes(UTF_8)), Topic.raw("a", new byte[] {-1, 0})));
        List<Integer> ids = ops().get("/ops/quarantine").jsonPath().getList("records.id");

        assertThat(ops().get("/ops/quarantine/{id}/value", ids.get(0)).asByteArray())
                .containsExactly(-1, 0);
        ops().post("/ops/quarantine/{id}/replay", ids.get(0))
                .then()
                .statusCode(422)
                .body("error", containsString("not JSON"));
        assertThat(status().getInt("quarantined")).isEqualTo(2);
        ops().delete("/ops/quarantine/{id}", ids.get(0)).then().statusCode(204);

        Annotation button = author.annotates("Too faint");
        sql(
                "update quarantine set value = convert_to(?, 'UTF8')",
                button.resolve(AGENT).toString());
        ops().post("/ops/quarantine/{id}/replay", ids.get(1)).then().statusCode(200);
        assertThat(outcomes(button)).containsExactly("pending");
        assertThat(status().getInt("quarantined")).isZero();
    }

    private JsonPath list(String query) {
        return ops().queryParam("author", author.email().toUpperCase(Locale.ROOT))
                .get("/ops/batches" + query)
                .jsonPath();
    }
}

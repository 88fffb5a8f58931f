package io.pinback.digest.delivery;

import static io.pinback.digest.testing.Project.BLOG;
import static io.pinback.digest.testing.Project.SHOP;
import static io.pinback.digest.testing.ScriptedSmtp.ACCEPT;
import static io.pinback.digest.testing.ScriptedSmtp.HANG_UP;
import static io.pinback.digest.testing.ScriptedSmtp.SILENCE;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.digest.testing.Annotation;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.embedded.Mail;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class DeliveryTest extends ServiceTest {

    @ParameterizedTest
    @ValueSource(strings = {"451 Try later", HANG_UP})
    void everyAttemptCarriesTheSameKeyAndContent(String answer) {
        Annotation button = author.annotates("Too faint");
        smtp.answerData(author.email(), answer);
        publish(button.resolve(AGENT));
        sealWindow();
        awaitAttempts(2);
        assertThat(outcomes(button)).containsExactly("unsent");

        publish(author.sets("time_zone", "Asia/Tokyo"), button.reply(AGENT, "One more thing"));
        smtp.answerData(author.email(), ACCEPT);
        awaitDelivery();

        assertThat(mails()).hasSize(1);
        assertThat(smtp.attempted(author.email()).stream()
                        .map(DeliveryTest::content)
                        .distinct())
                .hasSize(1);
        assertThat(batch().getString("last_error")).isNull();
    }

    @Test
    void aRefusedRecipientFailsItsBatchAloneAndCanBeRetried() {
        Author other = new Author(clock);
        Annotation button = author.annotates("Too faint");
        smtp.answerRecipient(author.email(), "550 5.1.1 No such\0user");
        publish(button.resolve(AGENT), other.annotates("Too wide").resolve(AGENT));
        closeWindow();

        assertThat(smtp.accepted(other.email())).hasSize(1);
        assertThat(outcomes(button)).containsExactly("failed");
        assertThat(batch().getInt("attempts")).isOne();
        assertThat(batch().getString("last_error")).contains("550 5.1.1 No such user");

        String key = batch().getString("key");
        publish(author.sets("email", "corrected." + author.email()));
        ops().post("/ops/batches/{key}/retry", key).then().statusCode(200);
        awaitDelivery();
        assertThat(onlyMail().header("X-Idempotency-Key")).isEqualTo(key);
    }

    @Test
    void anAddressThatIsNoneFailsWithoutReachingTheServer() {
        author.sets("email", "a@example.test>\r\nRCPT TO:<b@example.test");
        publish(author.annotates("Too faint").resolve(AGENT));
        closeWindow();
        assertThat(batch().getString("last_error")).isEqualTo("not a valid email address");
        assertThat(smtp.attempted("b@example.test")).isEmpty();
    }

    @Test
    void transientFailuresEndInFailureAfterThreeDays() {
        smtp.answerData(author.email(), "451 Try later");
        publish(author.annotates("Too faint").resolve(AGENT));
        sealWindow();
        awaitAttempts(1);
        failingFor("71 hours");
        awaitAttempts(batch().getInt("attempts") + 2);

        failingFor("72 hours");
        awaitDelivery();
        assertThat(batch().getString("state")).isEqualTo("failed");
    }

    @Test
    void aRefusedSenderFailsNoBatchHoweverLongItLasts() {
        smtp.answerSender("550 Sender not allowed");
        try {
            publish(author.annotates("Too faint").resolve(AGENT));
            sealWindow();
            failingFor("100 hours");
            awaitAttempts(batch().getInt("attempts") + 3);
        } finally {
            smtp.answerSender(ACCEPT);
        }
        awaitDelivery();
        assertThat(mails()).hasSize(1);
    }

    @Test
    void silenceOnMoreSendsThanThereAreConnectionsLeaksNone() {
        List<Author> silenced = authorsWithAResolution(3);
        silenced.forEach(one -> smtp.answerData(one.email(), SILENCE));
        sealWindow();
        eventually()
                .until(() -> silenced.stream()
                        .noneMatch(one -> smtp.attempted(one.email()).isEmpty()));

        silenced.forEach(one -> smtp.answerData(one.email(), ACCEPT));
        awaitDelivery();
        assertThat(silenced)
                .allSatisfy(one -> assertThat(smtp.accepted(one.email())).hasSize(1));
    }

    @Test
    void aBatchIsCancelledOnceItsAuthorOptsOut() {
        Annotation button = author.annotates("Too faint");
        smtp.answerData(author.email(), "451 Try later");
        publish(button.resolve(AGENT));
        sealWindow();
        publish(author.sets("cadence", "off"));
        awaitDelivery();
        assertThat(batch().getString("state")).isEqualTo("cancelled");
        assertThat(outcomes(button)).containsExactly("digests_off");
    }

    @Test
    void aBatchThatMayHaveBeenAcceptedIsCancelledOnlyOnceItsAuthorHasLostAllOfIt() {
        smtp.answerData(author.email(), HANG_UP);
        publish(
                author.annotates("Too faint").in(SHOP).resolve(AGENT),
                author.annotates("Too wide").in(BLOG).resolve(AGENT));
        sealWindow();
        awaitAttempts(1);
        publish(author.leaves(SHOP));
        awaitAttempts(batch().getInt("attempts") + 2);

        publish(author.leaves(BLOG));
        awaitDelivery();
        assertThat(batch().getString("reason")).isEqualTo("not_member");
    }

    private void failingFor(String interval) {
        sql("update batch set failing_since = now() - ?::interval where recipient_id = ?", interval, author.id());
    }

    private static List<String> content(Mail mail) {
        return List.of(
                mail.header("X-Idempotency-Key"),
                mail.header("Message-ID"),
                mail.header("Date"),
                mail.subject(),
                mail.text(),
                mail.html());
    }
}

package io.pinback.digest.delivery;

import static io.pinback.digest.testing.ScriptedSmtp.ACCEPT;
import static io.pinback.digest.testing.ScriptedSmtp.HANG_UP;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.digest.testing.Annotation;
import io.pinback.digest.testing.Project;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class BatchRecheckTest extends ServiceTest {

    @ParameterizedTest
    @ValueSource(strings = {"451 Try later", "550 5.4.5 Daily limit exceeded", HANG_UP})
    void aWaitingBatchDropsWhatIsNoLongerTrueAndKeepsItsKey(String answerToRecipient) {
        Annotation deleted = author.annotates("Deleted");
        Annotation reopened = author.annotates("Reopened");
        Annotation left = author.annotates("Left").in(Project.BLOG);
        Annotation kept = author.annotates("Kept");
        smtp.answerRecipient(author.email(), answerToRecipient);
        publish(deleted.reply(AGENT, "Why?"), reopened.resolve(AGENT), left.resolve(AGENT), kept.resolve(AGENT));
        sealWindow();
        awaitAttempts(1);
        String key = batch().getString("key");

        publishBeforeTheNextAttempt(deleted.delete(), reopened.reopen(TEAMMATE), author.leaves(Project.BLOG));
        smtp.answerRecipient(author.email(), ACCEPT);
        awaitDelivery();

        assertThat(onlyMail().subject()).isEqualTo("[Pinback] 1 annotation resolved in " + Samples.PROJECT);
        assertThat(onlyMail().text()).contains("Kept").doesNotContain("Deleted", "Reopened", "Left", " more");
        assertThat(onlyMail().header("X-Idempotency-Key")).isEqualTo(key);
        assertThat(outcomes(deleted)).containsExactly("deleted", "not_news");
        assertThat(outcomes(reopened)).containsExactly("reopened", "not_news");
        assertThat(outcomes(left)).containsExactly("not_member");
        assertThat(outcomes(kept)).containsExactly("mailed");
    }

    @Test
    void aBatchLeftWithNothingIsCancelledAndEachItemKeepsItsOwnReason() {
        Annotation deleted = author.annotates("Deleted");
        Annotation reopened = author.annotates("Reopened");
        smtp.answerData(author.email(), "451 Try later");
        publish(deleted.resolve(AGENT), reopened.resolve(AGENT));
        sealWindow();

        publish(deleted.delete(), reopened.reopen(TEAMMATE));
        awaitDelivery();

        assertThat(batch().getString("state")).isEqualTo("cancelled");
        assertThat(outcomes(deleted)).containsExactly("deleted", "not_news");
        assertThat(outcomes(reopened)).containsExactly("reopened", "not_news");
        ops().get("/ops/batches/{key}/preview", batch().getString("key")).then().statusCode(200);
    }

    @Test
    void aFailedBatchIsJudgedAgainWhenItIsRetried() {
        Annotation button = author.annotates("Too faint");
        smtp.answerRecipient(author.email(), "552 5.2.2 Mailbox full");
        publish(button.resolve(AGENT));
        closeWindow();

        publish(button.delete());
        smtp.answerRecipient(author.email(), ACCEPT);
        ops().post("/ops/batches/retry").then().statusCode(200);
        awaitDelivery();

        assertThat(batch().getString("reason")).isEqualTo("deleted");
        assertThat(mails()).isEmpty();
    }

    @Test
    void oneAttemptThatMayHaveBeenAcceptedFixesTheContentForGood() {
        Annotation button = author.annotates("Too faint");
        smtp.answerData(author.email(), HANG_UP);
        publish(button.resolve(AGENT));
        sealWindow();
        awaitAttempts(1);
        smtp.answerData(author.email(), "451 Try later");

        publishBeforeTheNextAttempt(button.reopen(TEAMMATE));
        smtp.answerData(author.email(), ACCEPT);
        awaitDelivery();

        assertThat(onlyMail().text()).contains("Too faint");
    }

    @Test
    void repliesThatMayHaveBeenAcceptedAreCancelledOnceRepliesAreSwitchedOff() {
        Annotation button = author.annotates("Too faint");
        smtp.answerData(author.email(), HANG_UP);
        publish(button.reply(AGENT, "Où ça ?"));
        sealWindow();
        awaitAttempts(1);

        publish(author.sets("replies", false));
        awaitDelivery();

        assertThat(batch().getString("reason")).isEqualTo("replies_off");
        assertThat(outcomes(button)).containsExactly("replies_off");
    }

    @Test
    void theBatchOfAReplicaThatDiedKeepsItsContent() {
        Annotation button = author.annotates("Too faint");
        smtp.answerData(author.email(), "451 Try later");
        publish(button.resolve(AGENT));
        sealWindow();
        sql("update batch set claim = gen_random_uuid(), lease_until = now() + interval '1 hour'");

        publish(button.reopen(TEAMMATE));
        sql("update batch set lease_until = now()");
        awaitAttempts(batch().getInt("attempts") + 1);
        smtp.answerData(author.email(), ACCEPT);
        awaitDelivery();

        assertThat(onlyMail().text()).contains("Too faint");
    }
}

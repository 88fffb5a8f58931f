package io.pinback.digest.delivery;

import static io.pinback.digest.testing.ScriptedSmtp.ACCEPT;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PauseTest extends ServiceTest {

    private static final String QUOTA = "550 5.4.5 Daily user sending limit exceeded";

    @Test
    void aServerThatRefusesEveryoneForDaysPausesSendingAndFailsNothing() {
        List<Author> authors = authorsWithAResolution(8);
        authors.forEach(one -> smtp.answerData(one.email(), QUOTA));
        sealWindow();
        awaitPause();
        assertThat(status().getString("paused.reply")).contains(QUOTA);
        String since = status().getString("paused.since");

        sql("update batch set failing_since = now() - interval '100 hours', next_attempt_at = now()");
        assertThat(count("unsent_batches where due")).isZero();
        eventually().until(() -> {
            assertThat(count("batch where state = 'unsent'")).isEqualTo(8);
            return count("batch where attempts >= 2") == 8;
        });
        assertThat(status().getString("paused.since")).isEqualTo(since);

        authors.forEach(one -> smtp.answerData(one.email(), ACCEPT));
        awaitDelivery();
        assertThat(authors)
                .allSatisfy(one -> assertThat(smtp.accepted(one.email())).hasSize(1));
        assertThat(status().getMap("paused")).isNull();
    }

    @Test
    void theFirstSuccessEndsEveryWait() {
        List<Author> authors = authorsWithAResolution(4);
        smtp.answerSender("554 Access denied");
        sealWindow();
        awaitPause();
        eventually().until(() -> count("batch where attempts > 0") == 4);
        sql("update batch set next_attempt_at = now() + interval '1 hour'");

        smtp.answerSender(ACCEPT);
        awaitDelivery();
        assertThat(authors)
                .allSatisfy(one -> assertThat(smtp.accepted(one.email())).hasSize(1));
    }

    @Test
    void fortyDeadAddressesFailAtOnceAndPauseNothing() {
        authorsWithAResolution(40).forEach(one -> smtp.answerRecipient(one.email(), "550 5.1.1 No such user"));
        closeWindow();
        assertThat(count("batch where state = 'failed' and attempts = 1")).isEqualTo(40);
        assertThat(status().getMap("paused")).isNull();
    }

    @Test
    void oneRefusedBatchPausesNothingAndFailsOnlyOnceOtherMailIsAccepted() {
        smtp.answerData(author.email(), "554 5.6.0 Content refused");
        publish(author.annotates("Too faint").resolve(AGENT));
        sealWindow();
        awaitAttempts(5);
        assertThat(status().getMap("")).containsEntry("paused", null).containsEntry("failed", 0);

        authorsWithAResolution(1);
        closeWindow();
        assertThat(batch().getString("state")).isEqualTo("failed");
        assertThat(batch().getString("last_error")).contains("Content refused");
    }

    @Test
    void aRefusedMailFailsThoughTheOnlyOtherMailWasOnItsWayAtTheFirstRefusal() {
        Author other = authorsWithAResolution(1).get(0);
        publish(author.annotates("Too faint").resolve(AGENT));
        CompletableFuture<String> acceptance = smtp.holdData(other.email());
        CompletableFuture<String> refusal = smtp.holdData(author.email());
        sealWindow();
        eventually().until(() -> !smtp.attempted(other.email()).isEmpty());

        refusal.complete("554 5.6.0 Content refused");
        awaitAttempts(1);
        acceptance.complete(ACCEPT);
        awaitDelivery();

        assertThat(batch().getString("state")).isEqualTo("failed");
        assertThat(smtp.accepted(other.email())).hasSize(1);
    }

    @Test
    void newMailEndsAPauseThatRefusedMailsCaused() {
        authorsWithAResolution(4).forEach(one -> smtp.answerData(one.email(), "554 5.6.0 Content refused"));
        sealWindow();
        awaitPause();
        eventually().until(() -> count("batch where attempts > 0") == 4);

        publish(author.annotates("Too faint").resolve(AGENT));
        closeWindow();

        assertThat(mails()).hasSize(1);
        assertThat(status().getMap("")).containsEntry("paused", null).containsEntry("failed", 4);
    }

    private static void awaitPause() {
        eventually().until(() -> status().get("paused") != null);
    }
}

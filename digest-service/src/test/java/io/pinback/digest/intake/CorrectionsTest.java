package io.pinback.digest.intake;

import static io.pinback.digest.testing.ScriptedSmtp.ACCEPT;
import static io.pinback.digest.testing.ScriptedSmtp.HANG_UP;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.Discussion;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.embedded.Mail;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits and deletions, from the tables to the mail. */
@QuarkusTest
class CorrectionsTest extends ServiceTest {

    private static final String SECRET = "hunter2";

    private Author other;
    private Discussion thread;

    @BeforeEach
    void beginAThread() {
        other = new Author(clock);
        thread = new Discussion(author, "Too faint");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void editedTextsAreMailedAsEdited(boolean backwards) {
        thread = new Discussion(author, "Log in with " + SECRET).watchedBy(other);
        ObjectNode created = thread.create();
        ObjectNode reply = thread.reply(AGENT, "I used " + SECRET);
        publishOneByOne(
                backwards,
                created,
                reply,
                thread.edit(reply, "I tried " + SECRET),
                thread.resolve(AGENT, "Done"),
                thread.editAnnotation("Log in first"),
                thread.edit(reply, "I logged in"));
        assertThat(storedTexts()).doesNotContain(SECRET);
        closeWindow();

        assertThat(List.of(author, other))
                .allSatisfy(person -> assertThat(onlyMailTo(person).text()).contains("Log in first", "I logged in"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aResolutionWhoseReplyWasDeletedShowsItsNote(boolean backwards) {
        ObjectNode reply = thread.reply(AGENT, SECRET, other);
        publishOneByOne(
                backwards,
                reply,
                thread.resolve(TEAMMATE, "Done"),
                thread.edit(reply, SECRET + "!", other),
                thread.delete(reply));
        assertThat(storedTexts()).doesNotContain(SECRET);
        closeWindow();

        assertThat(onlyMail().text()).contains(Samples.DESIGNER + ":\n    Done");
        assertThat(outcomes(thread, other)).containsExactly("deleted", "mailed");
    }

    @Test
    void aDeletedAnnotationsTextsLeaveSentBatchesAndNoLateRecordBringsThemBack() {
        thread = new Discussion(author, SECRET).watchedBy(other);
        ObjectNode reply = thread.reply(AGENT, SECRET);
        publish(reply, thread.edit(reply, SECRET + "!"), thread.resolve(AGENT, SECRET));
        closeWindow();
        assertThat(storedTexts()).contains(SECRET);
        List<ObjectNode> late = List.of(
                reply,
                thread.reply(AGENT, SECRET),
                thread.edit(reply, SECRET + "?"),
                thread.editAnnotation(SECRET + "?"));

        publish(thread.annotation().delete());
        assertThat(storedTexts()).doesNotContain(SECRET);
        publish(late);
        assertThat(storedTexts()).doesNotContain(SECRET);
        assertThat(ops().get("/ops/batches/{key}/preview", batch().getString("key"))
                        .asString())
                .contains("(deleted)");
    }

    @Test
    void anEditThatAddsAMentionToAPendingTextMakesOneMentionOfIt() {
        ObjectNode reply = thread.watchedBy(other).reply(AGENT, "Look");
        publish(reply, thread.edit(reply, "Look, both", other), thread.edit(reply, "Look, both of you", other));
        closeWindow();

        assertThat(onlyMailTo(other).subject())
                .isEqualTo("[Pinback] " + Samples.AGENT + " mentioned you in " + Samples.PROJECT);
        assertThat(onlyMailTo(other).text()).containsOnlyOnce("Look").contains("both of you");
        assertThat(outcomes(thread, other)).containsExactly("mailed", "same_text");
    }

    @Test
    void anEditThatAddsAMentionToAMailedTextIsMailed() {
        publish(thread.watchedBy(other).create());
        closeWindow();
        publish(thread.editAnnotation("Too faint for you?", other));
        closeWindow();
        assertThat(smtp.accepted(other.email()))
                .extracting(Mail::subject)
                .containsExactly(
                        "[Pinback] 1 new annotation in " + Samples.PROJECT,
                        "[Pinback] " + Samples.REVIEWER + " mentioned you in " + Samples.PROJECT);
    }

    @Test
    void aMentionThatIsEditedAwayFallsBackOnTheOtherReasonIfThereIsOne() {
        ObjectNode reply = thread.reply(AGENT, "Look, both", author, other);
        publish(reply, thread.edit(reply, "Look"));
        closeWindow();

        assertThat(onlyMail().subject()).isEqualTo("[Pinback] 1 new reply in " + Samples.PROJECT);
        assertThat(outcomes(thread, other)).containsExactly("mention_removed");
    }

    @Test
    void aWaitingBatchFollowsEditsAndDeletions() {
        ObjectNode edited = thread.reply(AGENT, "Draft");
        ObjectNode deleted = thread.reply(AGENT, SECRET);
        smtp.answerData(author.email(), "451 Try later");
        publish(edited, deleted, thread.edit(edited, "Draft for you", author));
        sealWindow();
        assertThat(batch().getInt("mentions")).isOne();

        publishBeforeTheNextAttempt(thread.edit(edited, "Final"), thread.delete(deleted));
        smtp.answerData(author.email(), ACCEPT);
        awaitDelivery();

        assertThat(onlyMail().subject()).isEqualTo("[Pinback] 1 new reply in " + Samples.PROJECT);
        assertThat(onlyMail().text()).contains("Final").doesNotContain("Draft", SECRET, "mentioned", "(deleted)");
    }

    @Test
    void aBatchThatMayHaveBeenAcceptedIsRepeatedWithoutTheDeletedText() {
        ObjectNode reply = thread.reply(AGENT, SECRET);
        smtp.answerData(author.email(), HANG_UP);
        publish(reply, thread.reply(AGENT, "Kept"));
        sealWindow();
        awaitAttempts(1);
        smtp.answerData(author.email(), "451 Try later");

        publishBeforeTheNextAttempt(thread.delete(reply));
        smtp.answerData(author.email(), ACCEPT);
        awaitDelivery();

        assertThat(onlyMail().subject()).isEqualTo("[Pinback] 2 new replies in " + Samples.PROJECT);
        assertThat(onlyMail().text()).containsSubsequence("(deleted)", "Kept").doesNotContain(SECRET);
    }

    private void publishOneByOne(boolean backwards, ObjectNode... events) {
        List<ObjectNode> inOrder = new ArrayList<>(List.of(events));
        if (backwards) {
            Collections.reverse(inOrder);
        }
        inOrder.forEach(event -> publish(event));
    }
}

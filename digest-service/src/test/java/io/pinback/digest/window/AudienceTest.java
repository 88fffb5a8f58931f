package io.pinback.digest.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.Discussion;
import io.pinback.digest.testing.Project;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.embedded.Mail;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AudienceTest extends ServiceTest {

    private Author other;
    private Discussion thread;

    @BeforeEach
    void beginAThread() {
        other = new Author(clock);
        thread = new Discussion(author, "Too faint");
    }

    @Test
    void aWatcherHearsOfNewFeedbackWithTheirOwnLinks() {
        publish(thread.watchedBy(other).create());
        closeWindow();

        Mail mail = onlyMailTo(other);
        assertThat(mail.subject()).isEqualTo("[Pinback] 1 new annotation in " + Samples.PROJECT);
        assertThat(mail.text())
                .contains("Too faint", "Added by " + Samples.REVIEWER, "You are watching", thread.muteUrl(other));
        assertThat(Jsoup.parse(mail.html()).select("img").eachAttr("src")).containsExactly(thread.thumbnailUrl(other));
        assertThat(mails()).isEmpty();
    }

    @Test
    void anAuthorWhoseAddressStandsOnlyInTheAudienceIsMailedAsAGuestIs() {
        ObjectNode resolved = thread.resolve(AGENT, "Déjà fait");
        resolved.withObject("/data/author").putNull("email");
        resolved.withObject("/data/audience/0").put("version", 2);
        publish(resolved);
        closeWindow();

        assertThat(onlyMail().text()).contains("Déjà fait");
    }

    @Test
    void aParticipantLearnsTheAuthorsAnswerAndIsNotToldTheirOwnQuestion() {
        publish(
                thread.followedBy(other).reply(other.asActor(), "Which state?"),
                thread.reply(author.asActor(), "Hover"),
                thread.resolve(AGENT, "Done in abc1234"));
        closeWindow();

        assertThat(onlyMailTo(other).subject()).isEqualTo("[Pinback] 1 annotation resolved in " + Samples.PROJECT);
        assertThat(onlyMailTo(other).text())
                .containsSubsequence("Hover", "Done in abc1234", "Resolved by", "You are a participant")
                .doesNotContain("Which state?");
        assertThat(onlyMail().text()).contains("You wrote this annotation").doesNotContain("Hover");
    }

    @Test
    void aReopeningReachesAParticipantAndNotTheAuthor() {
        publish(thread.followedBy(other).resolve(AGENT, "Done"), thread.reopen(TEAMMATE));
        closeWindow();

        assertThat(onlyMailTo(other).subject()).isEqualTo("[Pinback] 1 annotation reopened in " + Samples.PROJECT);
        assertThat(onlyMailTo(other).text()).containsSubsequence("Still there", "Reopened by " + Samples.DESIGNER);
        assertThat(outcomes(thread, other)).containsExactly("reopened", "mailed");
        assertThat(outcomes(thread, author)).containsExactly("reopened", "not_news");
    }

    @Test
    void aMentionGetsThroughAMutedAndResolvedThreadWithRepliesOff() {
        author.sets("replies", false);
        publish(
                thread.mutedBy(author).reply(TEAMMATE, "Chatter"),
                thread.reply(TEAMMATE, "Please look", author),
                thread.resolve(AGENT, "Done"));
        closeWindow();

        assertThat(onlyMail().subject())
                .isEqualTo("[Pinback] " + Samples.DESIGNER + " mentioned you in " + Samples.PROJECT);
        assertThat(onlyMail().text())
                .contains("Please look", "You were mentioned")
                .doesNotContain("Chatter", "Done");
        assertThat(outcomes(thread, author)).containsExactly("muted", "mailed", "muted");
    }

    @Test
    void aMentionThatTheResolutionShowsStandsOnce() {
        publish(thread.reply(AGENT, "Darker now", author), thread.resolve(AGENT, "Done"));
        closeWindow();
        assertThat(onlyMail().text())
                .containsOnlyOnce("Too faint")
                .containsOnlyOnce("Darker now")
                .contains("Resolved by " + Samples.AGENT, "You were mentioned");
    }

    @Test
    void aMentionInANoteIsShownThoughThereIsAReply() {
        publish(thread.reply(AGENT, "Darker now"), thread.resolve(AGENT, "Please check", other));
        closeWindow();
        assertThat(onlyMailTo(other).text()).containsSubsequence("Darker now", "Please check", "Resolved by");
    }

    @Test
    void oneMailHasMentionsThenResolutionsReopeningsRepliesAndNewFeedback() {
        publish(
                watched("Fifth").create(),
                watched("Fourth").reply(AGENT, "Why?"),
                watched("Third").reopen(TEAMMATE),
                watched("Second").resolve(AGENT, null),
                watched("First").create(other),
                watched("First too").reply(AGENT, "Look", other));
        closeWindow();

        assertThat(onlyMailTo(other).subject()).isEqualTo("[Pinback] 2 mentions in " + Samples.PROJECT);
        assertThat(onlyMailTo(other).text())
                .containsSubsequence("First", "First too", "1 annotation resolved", "Second", "1 annotation reopened")
                .containsSubsequence("reopened", "Third", "1 new reply", "Fourth", "1 new annotation", "Fifth");
    }

    @Test
    void whatAPersonHasSeenIsLeftOutUnlessTheyWantIt() {
        Author wantsAll = new Author(clock);
        wantsAll.sets("skip_seen", false);
        ObjectNode created = thread.watchedBy(other, wantsAll).create();
        ObjectNode first = thread.reply(AGENT, "First");
        publish(other.hasSeen(first), wantsAll.hasSeen(first));
        publish(other.hasSeen(created), created, first, thread.reply(AGENT, "Second"));
        closeWindow();

        assertThat(outcomes(thread, other)).containsExactly("already_read", "already_read", "mailed");
        assertThat(outcomes(thread, wantsAll)).containsExactly("mailed", "mailed", "mailed");
        assertThat(outcomes(thread, author)).containsExactly("not_news", "mailed", "mailed");
    }

    @Test
    void eachRecipientHasTheirOwnSettingsWindowAndMembership() {
        Author daily = new Author(clock);
        daily.sets("cadence", "daily");
        daily.sets(
                "daily_at",
                "%02d:00".formatted((clock.instant().atZone(ZoneId.of("UTC")).getHour() + 12) % 24));
        Author leaver = new Author(clock);
        publish(
                thread.watchedBy(other, daily, leaver).resolve(AGENT, "Done"),
                other.sets("cadence", "off"),
                leaver.leaves(Project.SHOP));
        closeWindow();

        assertThat(Stream.of(author, other, daily, leaver).flatMap(person -> outcomes(thread, person).stream()))
                .containsExactly("mailed", "digests_off", "pending", "not_member");
    }

    @Test
    void aLongAudienceMayComeInAnyOrderTwiceAndInDifferentWindows() {
        Author third = new Author(clock);
        List<ObjectNode> records =
                Discussion.split(thread.watchedBy(other, third).resolve(AGENT, "Done"), 2);
        publish(records.get(1));
        closeWindow();
        publish(records.get(0), records.get(1), records.get(0));
        closeWindow();

        assertThat(List.of(author, other, third))
                .allSatisfy(person -> assertThat(onlyMailTo(person).subject()).contains("1 annotation resolved"));
    }

    @Test
    void aPollOfMoreItemsThanOneStatementTakesIsStoredWhole() {
        Author[] watchers = Stream.generate(() -> new Author(clock)).limit(1000).toArray(Author[]::new);
        Stream.of(watchers).forEach(watcher -> watcher.sets("cadence", "off"));
        publish(Discussion.split(thread.watchedBy(watchers).resolve(AGENT, "Done"), 200));
        assertThat(status().getInt("pending")).isEqualTo(1001);
        closeWindow();
        assertThat(count("item where skip_reason = 'digests_off'")).isEqualTo(1000);
        assertThat(mails()).hasSize(1);
    }

    @Test
    void theTraceKeepsTheAuthorsListAndExplainsEveryRecipient() {
        publish(thread.watchedBy(other).create(), thread.reply(AGENT, "Look", other));
        JsonPath trace = trace(thread.annotation());

        assertThat(trace.getString("author.id")).isEqualTo(author.id());
        assertThat(trace.<String>getList("events.type")).containsExactly("comment.added");
        assertThat(trace.<String>getList("recipients.email")).containsExactly(author.email(), other.email());
        assertThat(trace.<String>getList("recipients[1].events.why")).containsExactly("watching", "mention");
    }

    private Discussion watched(String text) {
        return new Discussion(author, text).watchedBy(other);
    }
}

package io.pinback.digest.window;

import static io.pinback.digest.testing.Project.BLOG;
import static io.pinback.digest.testing.Project.SHOP;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.digest.testing.Actor;
import io.pinback.digest.testing.Annotation;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.embedded.Mail;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import java.util.stream.IntStream;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WhatIsMailedTest extends ServiceTest {

    @Test
    void aResolutionIsMailedOnceWithItsReplyResolverAndPlace() {
        Annotation button = author.annotates("The button is too faint");
        publish(button.reply(AGENT, "Fixed: darker button"), button.resolve(AGENT, "Done in abc1234"));
        assertThat(outcomes(button)).containsExactly("pending", "pending");

        closeWindow();
        closeWindow();

        Mail mail = onlyMail();
        assertThat(mail.subject()).isEqualTo("[Pinback] 1 annotation resolved in " + Samples.PROJECT);
        for (String body : new String[] {mail.text(), Parser.unescapeEntities(mail.html(), false)}) {
            assertThat(body)
                    .contains("The button is too faint", Samples.AGENT, Samples.PAGE, Samples.TITLE, button.url())
                    .containsOnlyOnce("Resolved by")
                    .contains("Fixed: darker button")
                    .doesNotContain("Done in abc1234");
        }
        assertThat(outcomes(button)).containsExactly("thread_resolved", "mailed");
        assertThat(trace(button).getString("events[1].notified_at")).isNotNull();
        assertThat(trace(button).getString("events[1].batch")).isEqualTo(mail.header("X-Idempotency-Key"));
    }

    @Test
    void theNoteStandsInWhereNobodyElseReplied() {
        Annotation button = author.annotates("Too faint");
        publish(button.reply(author.asActor(), "And on mobile"), button.resolve(TEAMMATE, "Done in abc1234"));
        closeWindow();
        assertThat(onlyMail().text())
                .contains("Done in abc1234", "Resolved by " + Samples.DESIGNER)
                .doesNotContain("And on mobile");
    }

    @Test
    void everyReplyThatFollowsAPendingResolutionIsShownUnderIt() {
        Annotation button = author.annotates("Too faint");
        author.sets("replies", false);
        publish(button.reply(AGENT, "Darker"), button.resolve(AGENT));
        publish(button.reply(TEAMMATE, "Still broken"), button.reply(TEAMMATE, "On phones"));
        closeWindow();
        assertThat(onlyMail().subject()).isEqualTo("[Pinback] 1 annotation resolved in " + Samples.PROJECT);
        assertThat(onlyMail().text())
                .containsOnlyOnce("Too faint")
                .containsSubsequence(
                        "Darker",
                        "Resolved by " + Samples.AGENT,
                        Samples.DESIGNER + ":\n    Still broken",
                        "On phones");
    }

    @Test
    void aReplyAfterTheResolutionsWindowIsMailed() {
        Annotation button = author.annotates("Too faint");
        publish(button.resolve(AGENT));
        closeWindow();
        publish(button.reply(TEAMMATE, "Still broken"));
        closeWindow();
        assertThat(outcomes(button)).containsExactly("mailed", "mailed");
        assertThat(mails().get(1).subject()).isEqualTo("[Pinback] 1 new reply in " + Samples.PROJECT);
        assertThat(mails().get(1).text()).containsSubsequence("Resolved earlier", "Still broken");
    }

    @Test
    void aSelfResolutionSendsNothing() {
        Annotation button = author.annotates("Too faint");
        publish(button.reply(author.asActor(), "Never mind"), button.resolve(author.asActor()));
        closeWindow();
        assertThat(mails()).isEmpty();
        assertThat(outcomes(button)).containsExactly("own_action", "own_action");
    }

    @Test
    void anAgentKeyIsNotThePersonWhoseNumberItShares() {
        var key = new Actor(author.id().replace("user", "agent"), Samples.REVIEWER);
        publish(author.annotates("Too faint").resolve(key));
        closeWindow();
        assertThat(onlyMail().text()).contains("Resolved by " + Samples.REVIEWER);
    }

    @Test
    void anAuthorWithNoAddressIsSkipped() {
        author.sets("email", null);
        Annotation button = author.annotates("Too faint");
        publish(button.resolve(AGENT));
        closeWindow();
        assertThat(outcomes(button)).containsExactly("no_address");
        assertThat(count("batch where recipient_id = ?", author.id())).isZero();
    }

    @Test
    void twoAuthorsOnOneScreenshotEachGetTheirOwn() {
        Author other = new Author(clock);
        publish(
                author.annotates("Mine").resolve(AGENT),
                other.annotates("Theirs").resolve(AGENT));
        closeWindow();
        assertThat(onlyMail().text()).contains("Mine").doesNotContain("Theirs");
        assertThat(smtp.accepted(other.email()))
                .singleElement()
                .satisfies(mail -> assertThat(mail.text()).contains("Theirs").doesNotContain("Mine"));
    }

    @Test
    void oneAuthorInTwoProjectsGetsOneMail() {
        publish(
                author.annotates("Too faint").in(SHOP).resolve(AGENT),
                author.annotates("Too wide").in(BLOG).resolve(AGENT));
        closeWindow();
        assertThat(onlyMail().subject()).isEqualTo("[Pinback] 2 annotations resolved in 2 projects");
        assertThat(onlyMail().text())
                .containsSubsequence("== Blog ==", "Too wide", "== " + Samples.PROJECT + " ==", "Too faint");
    }

    @Test
    void fiftyResolutionsInOneSecondMakeOneMail() {
        publish(IntStream.range(0, 50)
                .mapToObj(i -> author.annotates("Spot " + i + ".").resolve(AGENT))
                .toList());
        closeWindow();
        assertThat(onlyMail().subject()).isEqualTo("[Pinback] 50 annotations resolved in " + Samples.PROJECT);
        assertThat(onlyMail().text()).contains("Spot 0.", "Spot 49.");
    }

    @Test
    void resolvedReopenedAndResolvedAgainIsListedOnce() {
        Annotation button = author.annotates("Too faint");
        publish(
                button.reply(AGENT, "First try"),
                button.resolve(AGENT),
                button.reopen(author.asActor()),
                button.resolve(AGENT, "Second try"));
        closeWindow();
        assertThat(onlyMail().subject()).isEqualTo("[Pinback] 1 annotation resolved in " + Samples.PROJECT);
        assertThat(onlyMail().text()).contains("Second try").doesNotContain("First try");
        assertThat(outcomes(button)).containsExactly("already_read", "reopened", "not_news", "mailed");
    }

    @Test
    void aReopenOrADeletionBeforeTheCloseSendsNothing() {
        Annotation reopened = author.annotates("Too faint");
        Annotation deleted = author.annotates("Too wide");
        publish(reopened.resolve(AGENT), deleted.reply(AGENT, "Fixed"), deleted.resolve(AGENT));
        publish(reopened.reopen(TEAMMATE), deleted.delete());
        closeWindow();
        assertThat(mails()).isEmpty();
        assertThat(outcomes(reopened)).containsExactly("reopened", "not_news");
        assertThat(outcomes(deleted)).containsExactly("deleted", "deleted", "not_news");
    }

    @Test
    void aResolutionThatArrivesAWindowAfterItsReopenIsDropped() {
        Annotation button = author.annotates("Too faint");
        ObjectNode late = button.resolve(AGENT);
        publish(button.reopen(author.asActor()));
        closeWindow();
        publish(late);
        closeWindow();
        assertThat(outcomes(button)).containsExactly("reopened", "not_news");
    }

    @Test
    void leavingAProjectDropsItsItemsAndNoOthers() {
        Annotation inShop = author.annotates("Too faint").in(SHOP);
        publish(inShop.resolve(AGENT), author.annotates("Too wide").in(BLOG).resolve(AGENT), author.leaves(SHOP));
        closeWindow();
        assertThat(onlyMail().subject()).isEqualTo("[Pinback] 1 annotation resolved in Blog");
        assertThat(outcomes(inShop)).containsExactly("not_member");
    }

    @Test
    void aFormerMemberGetsNothingUntilTheyRejoin() {
        publish(author.leaves(SHOP));
        Annotation whileAway = author.annotates("Too faint");
        ObjectNode resolved = whileAway.resolve(AGENT);
        resolved.withObject("/data").put("author_is_member", false);
        author.rejoins();
        publish(resolved, author.annotates("Too wide").resolve(AGENT));
        closeWindow();
        assertThat(onlyMail().text()).contains("Too wide").doesNotContain("Too faint");
        assertThat(outcomes(whileAway)).containsExactly("not_member");
    }

    @Test
    void unsubscribingBeforeTheCloseSendsNothing() {
        Annotation button = author.annotates("Too faint");
        publish(button.resolve(AGENT));
        publish(author.sets("cadence", "off"));
        closeWindow();
        assertThat(mails()).isEmpty();
        assertThat(outcomes(button)).containsExactly("digests_off");
    }

    @Test
    void mailGoesToTheNewestAddressWhicheverEventCameLast() {
        String oldAddress = author.email();
        ObjectNode earlier = author.annotates("Too faint").resolve(AGENT);
        publish(author.sets("email", "new." + oldAddress));
        publish(earlier);
        closeWindow();
        assertThat(mails()).hasSize(1);
        assertThat(smtp.attempted(oldAddress)).isEmpty();
    }
}

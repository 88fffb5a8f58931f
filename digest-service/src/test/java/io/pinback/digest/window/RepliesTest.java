package io.pinback.digest.window;

import static io.pinback.digest.testing.Project.BLOG;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.digest.testing.Annotation;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RepliesTest extends ServiceTest {

    @Test
    void repliesAloneMakeAMailOfTheirOwn() {
        Annotation button = author.annotates("Too faint");
        publish(button.reply(AGENT, "Which state?"), button.reply(TEAMMATE, "Hover, I think"));
        closeWindow();
        assertThat(onlyMail().subject()).isEqualTo("[Pinback] 2 new replies in " + Samples.PROJECT);
        assertThat(onlyMail().text())
                .containsOnlyOnce("Too faint")
                .containsSubsequence("Which state?", "Hover, I think")
                .doesNotContain("Resolved by");
    }

    @Test
    void repliesFollowTheResolutionsInASectionOfTheirOwn() {
        publish(
                author.annotates("Too wide").in(BLOG).reply(AGENT, "On which screen?"),
                author.annotates("Too faint").resolve(AGENT));
        closeWindow();
        assertThat(onlyMail().subject()).isEqualTo("[Pinback] 1 annotation resolved in " + Samples.PROJECT);
        assertThat(onlyMail().text())
                .containsSubsequence("Too faint", "1 new reply on an open thread", "Blog", "On which screen?");
    }

    @Test
    void anActionOfTheAuthorsDropsTheRepliesBeforeIt() {
        Annotation button = author.annotates("Too faint");
        publish(
                button.reply(AGENT, "Which state?"),
                button.reply(author.asActor(), "Hover"),
                button.reply(AGENT, "Thanks"));
        closeWindow();
        assertThat(onlyMail().subject()).isEqualTo("[Pinback] 1 new reply in " + Samples.PROJECT);
        assertThat(outcomes(button)).containsExactly("already_read", "own_action", "mailed");
    }

    @Test
    void switchingRepliesOffKeepsTheResolutions() {
        author.sets("replies", false);
        Annotation open = author.annotates("Too wide");
        Annotation fixed = author.annotates("Too faint");
        publish(open.reply(AGENT, "On which screen?"), fixed.reply(AGENT, "Darker now"), fixed.resolve(AGENT));
        closeWindow();
        assertThat(onlyMail().text()).contains("Darker now").doesNotContain("On which screen?");
        assertThat(outcomes(open)).containsExactly("replies_off");
    }

    @Test
    void aResolutionShowsTheReplyFromTheWindowBefore() {
        Annotation button = author.annotates("Too faint");
        clock.set(clock.instant().plus(Duration.ofMinutes(59)));
        publish(button.reply(AGENT, "Fixed: darker button"));
        closeWindow();
        clock.set(clock.instant().plus(Duration.ofMinutes(1)));
        publish(button.resolve(AGENT));
        closeWindow();

        assertThat(mails()).hasSize(2);
        assertThat(mails().get(1).subject()).isEqualTo("[Pinback] 1 annotation resolved in " + Samples.PROJECT);
        assertThat(mails().get(1).text()).contains("Fixed: darker button");
    }
}

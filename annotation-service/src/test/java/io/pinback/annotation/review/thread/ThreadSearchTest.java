package io.pinback.annotation.review.thread;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Team;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ThreadSearchTest {
    @Test
    void wordsAreFoundInAnyFormAndMessageOfThisProjectAlone() {
        var team = new Team();
        var other = new Team();
        other.pin(other.owner, "Faint buttons");
        team.pin(team.reviewer, "The buttons are too faint");
        team.agent
                .post(team.pin(team.owner, "Wrong total") + "/comments", "body", "Moved the button")
                .statusCode(201);
        team.pin(team.owner, "Typo");

        assertThat(found(team.agent, team, "q=Button")).containsExactly("The buttons are too faint", "Wrong total");
        assertThat(found(team.agent, team, "q=button -faint")).containsExactly("Wrong total");
        assertThat(found(team.agent, team, "q=')!|:*")).isEmpty();
        assertThat(found(team.agent, team, "q=button&author=" + Samples.REVIEWER.toLowerCase(Locale.ROOT)))
                .containsExactly("The buttons are too faint");
        assertThat(found(team.agent, team, "author=" + team.owner.email())).containsExactly("Wrong total", "Typo");
        assertThat(Browser.of(team.owner).page(team.path + "/threads?q=typo").select(".list li"))
                .hasSize(1);
    }

    @Test
    void unreadAndNeedsMyReplyAreThoseOfWhoeverAsks() {
        var team = new Team();
        String asked = team.pin(team.reviewer, "Asked back");
        team.agent.post(asked + "/comments", "body", "Which one?").statusCode(201);
        team.agent.post(team.pin(team.reviewer, "Fixed") + "/resolve").statusCode(200);
        team.pin(team.reviewer, "For @" + team.owner.email());

        assertThat(found(team.reviewer, team, "unread=true")).containsExactly("Asked back", "Fixed");
        assertThat(found(team.reviewer, team, "needs_my_reply=true")).containsExactly("Asked back");
        assertThat(found(team.owner, team, "needs_my_reply=true"))
                .singleElement()
                .asString()
                .startsWith("For @");
        team.reviewer.post(asked + "/comments", "body", "That one").statusCode(201);
        assertThat(found(team.reviewer, team, "needs_my_reply=true")).isEmpty();
    }

    private static List<String> found(Client caller, Team team, String query) {
        return caller.read(team.path + "/annotations?" + query).getList("annotations.comment");
    }
}

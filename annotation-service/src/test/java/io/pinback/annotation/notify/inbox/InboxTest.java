package io.pinback.annotation.notify.inbox;

import static io.pinback.annotation.support.Client.idOf;
import static io.pinback.annotation.support.Client.invalid;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Events;
import io.pinback.annotation.support.Team;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class InboxTest {
    private Team team;
    private String thread;
    private String reply;

    @BeforeEach
    void getAReply() {
        team = new Team();
        thread = team.pin(team.reviewer, "Too faint");
        reply = thread + "/comments/"
                + idOf(team.agent.post(thread + "/comments", "body", "Which <b>one</b>?"), "comment.id");
    }

    @Test
    void itListsWhatHappenedNewestFirstAndReadingItMarksNothing() {
        team.owner.post(thread + "/resolve").statusCode(200);
        team.reviewer.get(thread).statusCode(200);
        Browser.of(team.reviewer).page("/screenshots/" + team.screenshot + "?thread=" + Team.idIn(thread));

        JsonPath inbox = inbox("?limit=1&offset=1");

        assertThat(inbox.getInt("unread_count")).isEqualTo(2);
        assertThat(inbox.getInt("pagination.total")).isEqualTo(2);
        assertThat(inbox.getMap("notifications[0]"))
                .containsEntry("annotation_id", (int) Team.idIn(thread))
                .containsEntry("reason", "author")
                .containsEntry("action", "comment")
                .containsEntry("actor_name", Samples.AGENT)
                .containsEntry("text", "Which <b>one</b>?")
                .containsEntry("read", false)
                .containsEntry("url", Client.BASE_URL + thread);
        assertThat(team.owner.read("/me/notifications").getList("notifications"))
                .isEmpty();
        assertThat(invalid(team.reviewer.get("/me/notifications?unread=ture"))).contains("unread");
    }

    @Test
    void seeingAThreadMarksItUpToNowAndTellsTheDigest() {
        String other = team.pin(team.reviewer, "Too wide");
        team.agent.post(other + "/resolve").statusCode(200);

        team.reviewer.post(thread + "/seen").statusCode(200);
        team.agent.post(thread + "/resolve").statusCode(200);

        assertThat(inbox("?unread=true").getList("notifications.action")).containsExactly("resolved", "resolved");
        assertThat(inbox("").getList("notifications.read")).containsExactly(false, false, true);

        assertThat(team.reviewer.post("/me/notifications/read").extract().<Integer>path("unread_count"))
                .isZero();
        assertThat(Events.allAbout(team.reviewer))
                .filteredOn(event -> event.getString("type").equals("threads.seen"))
                .extracting(event -> event.<Integer>getList("data.annotations.sequence").stream()
                        .sorted()
                        .toList())
                .containsExactly(List.of(2), List.of(2, 3));
    }

    @Test
    void aPageMarksOnlyWhatItWasShowing() {
        team.agent.post(thread + "/resolve").statusCode(200);

        String unread =
                Browser.of(team.reviewer).post(thread + "/seen?sequence=2").header("Pinback-Unread");

        assertThat(unread).isEqualTo("1");
        assertThat(inbox("?unread=true").getList("notifications.action")).containsExactly("resolved");
    }

    @Test
    void anEditThatMentionsBringsTheSameTextBackAndADeletionTakesItAway() {
        team.reviewer.post(thread + "/seen").statusCode(200);

        team.agent.patch(reply, "body", "Which, @" + team.reviewer.email()).statusCode(200);
        assertThat(inbox("").getList("notifications.reason")).containsExactly("mention");
        assertThat(inbox("").getInt("unread_count")).isEqualTo(1);

        team.agent.delete(reply).statusCode(204);
        assertThat(inbox("").getList("notifications")).isEmpty();
    }

    @Test
    void everyPageShowsTheCountAndAMentionShowsItsName() {
        team.owner.patch("/me", "name", "<i>" + Samples.OWNER + "</i>").statusCode(200);
        team.agent
                .patch(reply, "body", "<b>Ask</b> @" + team.owner.email() + " or @stranger@example.test")
                .statusCode(200);
        Browser browser = Browser.of(team.reviewer);
        String shown = "<b>Ask</b> @<i>" + Samples.OWNER + "</i> or @stranger@example.test";

        for (String page : List.of(
                "/", "/inbox", "/settings", team.path, team.path + "/code", "/screenshots/" + team.screenshot)) {
            assertThat(browser.page(page).select("#unread-count").text())
                    .as(page)
                    .isEqualTo("1");
        }
        assertThat(browser.page("/inbox").select(".inbox .unread").text())
                .contains(Samples.AGENT + " replied in " + Samples.PROJECT, shown);
        assertThat(browser.page("/screenshots/" + team.screenshot)
                        .select(".text")
                        .eachText())
                .contains(shown);
    }

    @Test
    void skipSeenIsOnUntilItIsSwitchedOff() {
        assertThat(team.reviewer.read("/me").getBoolean("user.skip_seen")).isTrue();

        team.reviewer.patch("/me", "skip_seen", false).statusCode(200);

        assertThat(Browser.of(team.reviewer).page("/settings").select("[name=mail_seen][checked]"))
                .hasSize(1);
        assertThat(Events.about(team.reviewer))
                .extracting(event -> event.getBoolean("data.author.skip_seen"))
                .containsExactly(true, false);
    }

    private JsonPath inbox(String query) {
        return team.reviewer.read("/me/notifications" + query);
    }
}

package io.pinback.annotation.door.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.StatementCounter;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestImages;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WorkspaceTest {
    private Team team;
    private Browser reviewer;
    private String workspace;

    @Inject
    Jdbi jdbi;

    @BeforeEach
    void gather() {
        team = new Team();
        reviewer = Browser.of(team.reviewer);
        workspace = "/screenshots/" + team.screenshot;
    }

    @Test
    void agentsAreMarkedAndOnlyOnesOwnWordsOfferAnEdit() {
        String thread = team.pin(team.reviewer, "Too faint");
        team.owner.post(thread + "/comments", "body", "Agreed").statusCode(201);
        team.newKey(Samples.REVIEWER)
                .post(thread + "/comments", "body", "On it")
                .statusCode(201);

        Document page = reviewer.page(workspace);

        assertThat(page.select(".message:has(.chip.agent) .text").eachText()).containsExactly("On it");
        assertThat(page.select(".message:has([data-edit]) .text").eachText()).containsExactly("Too faint");
    }

    @Test
    void aLinkWhoseThreadIsMangledStillOpensItsPage() {
        String thread = "?thread=" + Team.idIn(team.pin(team.reviewer, "Too faint"));

        for (String mangled : List.of(thread + ").", "?thread=", "?thread=" + "9".repeat(30))) {
            assertThat(reviewer.page(workspace + mangled)
                            .select(".message .text")
                            .eachText())
                    .containsExactly("Too faint");
        }
    }

    @Test
    void aPollIsEmptyUntilSomethingChanges() {
        String thread = team.pin(team.reviewer, "Too faint");
        String reply = thread + "/replies/"
                + team.reviewer
                        .post(thread + "/comments", "body", "Very")
                        .extract()
                        .path("comment.id");

        for (Runnable change : List.<Runnable>of(
                () -> reviewer.post(thread, "text", "Edited"),
                () -> reviewer.post(reply, "text", "Edited"),
                () -> reviewer.post(reply + "/delete"),
                () -> reviewer.post(thread + "/resolve"),
                () -> reviewer.post(thread + "/reopen", "text", "Not yet"),
                () -> reviewer.post(
                        workspace + "/annotations", "comment", "New", "x", 1, "y", 1, "width", "", "height", ""),
                () -> team.agent.upload(TestImages.png(40, 40), "title", "Fixed", "page", Samples.PAGE),
                () -> reviewer.post(thread + "/delete"))) {
            var list = reviewer.page(workspace).selectFirst("#threads");
            String poll = list.attr("data-source") + "&seen=" + list.attr("data-stamp");
            assertThat(reviewer.get(poll).statusCode()).isEqualTo(204);

            change.run();

            assertThat(reviewer.get(poll).statusCode()).isEqualTo(200);
        }
    }

    @Test
    void whatIsTypedBeforeResolvingBecomesTheReply() {
        String thread = team.pin(team.owner, "Too faint");

        reviewer.post(thread + "/resolve", "text", "Darker now");

        assertThat(team.owner.read(thread).getList("comments.action")).containsExactly("comment", "resolved");
        assertThat(team.owner.read(thread).getString("comments[0].body")).isEqualTo("Darker now");
    }

    @Test
    void aScriptIsRefusedInOneSentence() {
        Response answer = reviewer.request()
                .header("HX-Request", true)
                .formParam("text", "a".repeat(5001))
                .post(team.pin(team.owner, "Too faint") + "/replies");

        assertThat(answer.contentType()).startsWith("text/plain");
        assertThat(answer.asString()).isEqualTo("Reply is too long: 5001 characters, and the limit is 5000.");
    }

    @Test
    void aVeryBusyPageListsFewerThreadsAndStillHasEveryPin() {
        addThreads(510);
        String last = team.pin(team.reviewer, "The last");

        Document page = reviewer.page(reviewer.get(last).header("Location"));

        assertThat(page.select(".thread .text")).hasSize(11).last().returns("The last", Element::text);
        assertThat(page.select("#other-pins i")).hasSize(500);
    }

    @Test
    void aThreadsLinkLeadsToThePartOfALongListThatHoldsIt() {
        addThreads(200);
        String last = team.pin(team.reviewer, "The last");

        Document page = reviewer.page(reviewer.get(last).header("Location"));

        assertThat(page.select(".thread").eachAttr("data-id")).containsExactly(String.valueOf(Team.idIn(last)));
        assertThat(page.select("#other-pins i")).hasSize(200);
        assertThat(page.select(".thread .text").text()).isEqualTo("The last");
        assertThat(reviewer.page(page.select("[rel=prev]").attr("href")).select(".thread"))
                .hasSize(200);
    }

    @Test
    void moreThreadsTakeNoMoreQueries() {
        team.agent
                .post(team.pin(team.reviewer, "First") + "/comments", "body", "On it")
                .statusCode(201);
        long few = statements();

        addThreads(40);
        team.newKey("Second agent")
                .post(team.pin(team.owner, "Last") + "/resolve")
                .statusCode(200);

        assertThat(statements()).isEqualTo(few);
    }

    @Test
    void onlyAVersionOfTheSameProjectCanBeCompared() {
        var other = new Team();
        other.add(team.reviewer);

        assertThat(reviewer.get(workspace + "?compare=" + other.screenshot).statusCode())
                .isEqualTo(404);
    }

    private long statements() {
        return StatementCounter.during(() -> reviewer.page(workspace));
    }

    private void addThreads(int count) {
        Rows.change("""
                insert into annotation (project_id, person_id, text, type, screenshot_id, viewport, x_percent, y_percent, number)
                select ?, ?, 'Thread ' || n, 'POINT', ?, 'DESKTOP', 5, 5, 1000 + n from generate_series(1, ?) n
                """, team.project, team.owner.id(), team.screenshot, count);
    }
}

package io.pinback.annotation.review.thread;

import static io.pinback.annotation.support.Client.idOf;
import static io.pinback.annotation.support.Client.invalid;
import static io.pinback.annotation.support.Client.refusal;
import static io.pinback.annotation.support.LongThreads.addReplies;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Guests;
import io.pinback.annotation.support.LongThreads;
import io.pinback.annotation.support.Mcp;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestImages;
import io.pinback.annotation.support.Together;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LongThreadsTest {
    private static final String FULL =
            "This thread is full: it has reached the limit of 1,000 replies. Start a new thread";

    Team team;
    String thread;

    @BeforeEach
    void pin() {
        team = new Team();
        thread = team.pin(team.reviewer, "Trop pâle");
    }

    @Test
    void ofManyRepliesAtOnceOnlyThoseThatFitAreTaken() {
        addReplies(thread, team.owner, 998);

        List<Integer> statuses = Together.run(
                6,
                i -> team.agent
                        .post(thread + "/comments", "body", "Voilà")
                        .extract()
                        .statusCode());

        assertThat(statuses).containsExactlyInAnyOrder(201, 201, 409, 409, 409, 409);
    }

    @Test
    void aFullThreadRefusesAReplyThroughEveryDoor() {
        addReplies(thread, team.owner, 1_000);
        Browser guest = Guests.enter(Guests.link(team.owner, team.path, "can", "comment"));

        assertThat(List.of(
                        team.agent.post(thread + "/comments", "body", "Voilà"),
                        team.agent.post(thread + "/answer", "reply", "Voilà", "outcome", "fixed"),
                        team.agent
                                .request()
                                .multiPart("image", "a.png", TestImages.png(8, 8))
                                .post(thread + "/images")
                                .then()))
                .allSatisfy(
                        answer -> assertThat(refusal(answer, 409, "conflict")).startsWith(FULL));
        assertThat(List.of(
                        guest.post(thread + "/replies", "text", "Voilà"),
                        Browser.of(team.owner).post(thread + "/resolve", "text", "Voilà")))
                .allSatisfy(
                        answer -> assertThat(Browser.html(answer, 409).text()).contains(FULL));
        try (Mcp agent = Mcp.as(team.agent)) {
            assertThat(Mcp.text(agent.result(
                            "add_annotation_comment", "annotation_id", Team.idIn(thread), "body", "Voilà")))
                    .contains(FULL);
        }
        assertThat(team.agent.read(thread + "?last=1").getMap(""))
                .containsEntry("comments_count", 1_000)
                .containsEntry("status", "open");
    }

    @Test
    void resolutionsAreNoRepliesAndDeletingAReplyMakesRoom() {
        addReplies(thread, team.owner, 999);
        team.agent.post(thread + "/resolve").statusCode(200);
        team.reviewer.post(thread + "/reopen", "reason", "Pas encore").statusCode(200);

        long last = idOf(team.agent.post(thread + "/comments", "body", "Voilà"), "comment.id");
        team.agent.post(thread + "/comments", "body", "Voilà").statusCode(409);
        team.agent.delete(thread + "/comments/" + last).statusCode(204);

        team.agent.post(thread + "/comments", "body", "Voilà").statusCode(201);
    }

    @Test
    void aThreadPastTheLimitIsReadWholeAndCanBeResolvedAndReopenedButNotForEver() {
        addReplies(thread, team.owner, 1_200);
        assertThat(team.agent.read(thread).getList("comments")).hasSize(1_200);
        LongThreads.add(thread, team.reviewer, "REOPENED", 499);

        team.agent.post(thread + "/resolve", "comment", "C’est fait").statusCode(200);
        team.reviewer.post(thread + "/reopen", "reason", "Pas encore").statusCode(200);
        team.agent.post(thread + "/resolve", "comment", "C’est fait").statusCode(200);

        assertThat(refusal(team.reviewer.post(thread + "/reopen", "reason", "Pas encore"), 409, "conflict"))
                .contains("limit of 500 reopenings");
    }

    @Test
    void anAgentReadsAThreadBackwardsInParts() {
        addReplies(thread, team.owner, 5);

        JsonPath latest = team.agent.read(thread + "?last=2");

        assertThat(latest.getList("comments.body")).containsExactly("Réponse 4", "Réponse 5");
        assertThat(latest.getInt("comments_count")).isEqualTo(5);
        try (Mcp agent = Mcp.as(team.agent)) {
            assertThat(agent.call(
                                    "get_annotation",
                                    "annotation_id",
                                    Team.idIn(thread),
                                    "last",
                                    2,
                                    "before",
                                    latest.getLong("comments[0].id"))
                            .getList("comments.body"))
                    .containsExactly("Réponse 2", "Réponse 3");
        }
        assertThat(team.agent.read(thread + "?last=99999999999").getList("comments"))
                .hasSize(5);
        assertThat(invalid(team.agent.get(thread + "?last=0"))).isEqualTo("last must be 1 or more.");
        assertThat(invalid(team.agent.get(thread + "?before=-1"))).startsWith("before must be");
    }

    @Test
    void aPageShowsTheLatestRepliesAndAsManyEarlierOnesAsItAsksFor() {
        addReplies(thread, team.owner, 150);
        addReplies(team.pin(team.reviewer, "Court"), team.owner, 20);
        Browser reviewer = Browser.of(team.reviewer);
        String hiding =
                "/screenshots/%d/threads?viewport=desktop&hidden=%d-".formatted(team.screenshot, Team.idIn(thread));

        Document page = reviewer.page("/screenshots/" + team.screenshot);

        assertThat(textsIn(page))
                .hasSize(21)
                .startsWith("Trop pâle", "Réponse 131")
                .endsWith("Réponse 150");
        assertThat(page.select(".earlier").eachText()).containsExactly("Show earlier replies (130)");
        assertThat(textsIn(reviewer.page(hiding + 30))).hasSize(121).startsWith("Trop pâle", "Réponse 31");
        assertThat(textsIn(reviewer.page(hiding + 999))).hasSize(21);
        assertThat(reviewer.page(hiding + 0).select(".earlier")).isEmpty();
        assertThat(reviewer.get(hiding + "x").statusCode()).isEqualTo(422);
    }

    private List<String> textsIn(Document page) {
        return page.select("#thread-" + Team.idIn(thread) + " .text").eachText();
    }
}

package io.pinback.annotation.review.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.review.thread.Threads;
import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Mcp;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.testing.Samples;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FeedTest {
    @Inject
    Threads threads;

    @Inject
    MeterRegistry metrics;

    private Team team;
    private String start;

    @BeforeEach
    void takeACursor() {
        team = new Team();
        start = changes("wait=0").getString("cursor");
    }

    @Test
    void eachChangeComesOnceAndInOrder() {
        String thread = team.pin(team.reviewer, "Too faint");
        team.agent
                .post(thread + "/answer", "reply", "Darker", "outcome", "fixed")
                .statusCode(200);
        Team other = new Team();
        other.pin(other.reviewer, "Elsewhere");

        JsonPath answer = changes("after=" + start);

        assertThat(answer.getList("changes.type"))
                .containsExactly("annotation.created", "comment.added", "annotation.resolved");
        assertThat(answer.getList("changes.annotation_id", Long.class)).containsOnly(Team.idIn(thread));
        assertThat(changes("after=" + answer.getString("cursor")).getList("changes"))
                .isEmpty();
        assertThat(changes("skip_own=true&after=" + start).getList("changes.type"))
                .containsExactly("annotation.created");
    }

    @Test
    void aCommitThatComesLateIsNotSkipped() {
        long slow = Team.idIn(team.pin(team.reviewer, "Slow"));
        String before = changes("wait=0").getString("cursor");

        String passedBy = QuarkusTransaction.requiringNew().call(() -> {
            threads.reply(Caller.person(team.owner.id()), slow, "Begun first");
            return CompletableFuture.supplyAsync(
                            () -> {
                                team.pin(team.reviewer, "Committed first");
                                return changes("after=" + before).getString("cursor");
                            },
                            work -> new Thread(work).start())
                    .join();
        });

        assertThat(changes("after=" + passedBy).getList("changes.type")).containsExactly("comment.added");
    }

    @Test
    void aWaitEndsWithTheFirstChangeOverRestAndMcp() {
        var rest = CompletableFuture.supplyAsync(
                () -> changes("wait=50&after=" + start), work -> new Thread(work).start());
        var tool = CompletableFuture.supplyAsync(
                () -> Mcp.raw(team.agent, "wait_for_feedback", Map.of("after", start))
                        .extract()
                        .jsonPath(),
                work -> new Thread(work).start());
        awaitWaiters(2);

        team.pin(team.reviewer, "Too faint");

        assertThat(rest.join().getList("changes.type")).containsExactly("annotation.created");
        assertThat(tool.join().getList("result.structuredContent.changes.type")).containsExactly("annotation.created");
    }

    @Test
    void aKeyThatIsRevokedWhileItWaitsLearnsNothing() {
        var waiting =
                CompletableFuture.supplyAsync(() -> team.agent.get(team.path + "/changes?wait=50&after=" + start));
        awaitWaiters(1);

        team.owner.delete(team.path + "/agent_keys/" + team.agent.id()).statusCode(204);
        team.pin(team.reviewer, "Too faint");

        waiting.join().statusCode(401);
    }

    @Test
    void aQuietWaitRunsOutAndABadCursorIsRefused() {
        assertThat(changes("wait=1&after=" + start).getList("changes")).isEmpty();
        assertThat(Client.invalid(team.agent.get(team.path + "/changes?after=12")))
                .startsWith("after");
        Client.refusal(team.agent.get(team.path + "/changes?after=c999999999"), 410, "cursor_expired");
    }

    @Test
    void aClaimKeepsOthersOutUntilItIsGivenBackRunsOutOrIsDone() {
        String thread = team.pin(team.reviewer, "Too faint");
        String claim = thread + "/claim";
        Client other = team.newKey("Other agent");

        team.agent.post(claim).statusCode(200);
        team.agent.post(claim).statusCode(200);

        assertThat(Client.refusal(other.post(claim), 409, "conflict")).contains(Samples.AGENT);
        other.delete(claim).statusCode(409);
        assertThat(team.owner.read(team.path + "/annotations?status=open").getList("annotations.claimed_by"))
                .containsExactly(Samples.AGENT);
        assertThat(Browser.of(team.owner)
                        .page("/screenshots/" + team.screenshot)
                        .select(".claim")
                        .text())
                .isEqualTo("Claimed by " + Samples.AGENT);
        team.agent.delete(claim).statusCode(204);
        other.post(claim).statusCode(200);
        Rows.change(
                "update annotation set claimed_until = now() - interval '1 second' where id = ?", Team.idIn(thread));
        team.agent.post(claim).statusCode(200);
        team.agent.post(thread + "/resolve").statusCode(200);
        assertThat(team.owner.read(thread).getString("claimed_by")).isNull();
    }

    @Test
    void needsReplyListsWhereAPersonSpokeLastResolvedOrNot() {
        String untouched = team.pin(team.reviewer, "Untouched");
        team.agent
                .post(team.pin(team.reviewer, "Asked back") + "/comments", "body", "Which one?")
                .statusCode(201);
        team.owner
                .post(team.pin(team.reviewer, "Answered with a token") + "/answer", "reply", "Done", "outcome", "fixed")
                .statusCode(200);
        String disputed = team.pin(team.reviewer, "Disputed");
        team.agent
                .post(disputed + "/answer", "reply", "Done", "outcome", "fixed")
                .statusCode(200);
        team.owner.post(disputed + "/comments", "body", "Not on mobile").statusCode(201);

        JsonPath list = team.agent.read(team.path + "/annotations?needs_reply=true&brief=true");

        assertThat(list.getList("annotations.id", Long.class))
                .containsExactly(Team.idIn(untouched), Team.idIn(disputed));
        assertThat(list.getList("annotations.last_speaker")).containsExactly(Samples.REVIEWER, Samples.OWNER);
        assertThat(list.getMap("annotations[0]"))
                .containsOnlyKeys("id", "status", "comment", "page_name", "viewport", "last_speaker");
    }

    private void awaitWaiters(int count) {
        await().atMost(Duration.ofSeconds(30))
                .until(() -> metrics.get("pinback.feed.waiters").gauge().value() >= count);
    }

    private JsonPath changes(String query) {
        return team.agent.read(team.path + "/changes?" + query);
    }
}

package io.pinback.annotation.review.approval;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Events;
import io.pinback.annotation.support.Mcp;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestDecks;
import io.pinback.annotation.support.TestImages;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ApprovalsTest {
    private Team team;

    @BeforeEach
    void gather() {
        team = new Team();
    }

    @Test
    void aPersonApprovesWhatTheySawAndAChangeMakesThatStaleForGood() {
        String deck = publish("Welcome", "Revenue");
        String hash = hashOf(deck);
        assertThat(statusOf(deck)).isEqualTo("ready_for_approval");
        team.agent.post(deck + "/approvals", "hash", hash).statusCode(403);

        team.reviewer.post(deck + "/approvals", "hash", hash).statusCode(201).body("status", equalTo("approved"));
        team.reviewer.post(deck + "/approvals", "hash", hash).body("approvals.size()", equalTo(1));
        publish("Welcome", "Revenue");
        assertThat(statusOf(deck)).isEqualTo("approved");

        publish("Welcome", "Revenue 2026");
        assertThat(statusOf(deck)).isEqualTo("stale");
        team.reviewer.post(deck + "/approvals", "hash", hash).statusCode(409);
        publish("Welcome", "Revenue");
        assertThat(statusOf(deck)).isEqualTo("stale");

        assertThat(team.reviewer.read("/me/notifications").getList("notifications.action"))
                .containsExactly("approval_stale");
        assertThat(Browser.of(team.owner).page("/inbox").select(".inbox a").eachAttr("href"))
                .containsExactly(deck, deck);
        Browser owner = Browser.of(team.owner);
        owner.post(owner.page(deck).select("[hx-trigger=load]").attr("hx-post"));
        team.owner.get("/me/notifications").body("unread_count", equalTo(0));
        List<JsonPath> events = Events.allAbout(team.reviewer).stream()
                .filter(event -> event.getString("type").startsWith("approval."))
                .toList();
        assertThat(events)
                .extracting(event -> event.getString("type"), event -> event.getList("data.audience.name"))
                .containsExactly(
                        tuple("approval.given", List.of(Samples.OWNER)),
                        tuple("approval.stale", List.of(Samples.OWNER, Samples.REVIEWER)));
    }

    @Test
    void blockersTakeAReasonWhichCoversNoLaterThread() {
        JsonNode published = TestDecks.publish(team.agent, team.path, "Broken", "Revenue");
        String deck = "/decks/" + published.path("deck_id");
        long slide = published.at("/slides/1/screenshot_id").asLong();
        team.pin(team.reviewer, slide, "comment", "Which year?", "x_percent", 1, "y_percent", 1);
        team.agent
                .get(deck + "/readiness")
                .body(
                        "status",
                        equalTo("blocked"),
                        "blockers.kind",
                        equalTo(List.of("overflow", "open_thread")),
                        "blockers.slide",
                        equalTo(List.of(1, 2)));

        team.owner
                .post(deck + "/approvals", "hash", hashOf(deck), "override_reason", " ")
                .statusCode(409);
        team.owner
                .post(deck + "/approvals", "hash", hashOf(deck), "override_reason", "The client is waiting")
                .body(
                        "status",
                        equalTo("overridden"),
                        "approvals[0].override_reason",
                        equalTo("The client is waiting"));

        String later = team.pin(team.reviewer, slide, "comment", "This is wrong", "x_percent", 1, "y_percent", 1);
        assertThat(statusOf(deck)).isEqualTo("blocked");
        team.agent.post(later + "/resolve").statusCode(200);
        assertThat(statusOf(deck)).isEqualTo("overridden");
    }

    @Test
    void anImageThatIsGivenChangesTheContent() {
        String deck = publish("Welcome", "Revenue" + TestDecks.PLACEHOLDER);
        team.owner
                .post(deck + "/approvals", "hash", hashOf(deck), "override_reason", "Later")
                .statusCode(201);

        team.reviewer
                .put(
                        deck + "/image_requests/" + team.agent.read(deck).getLong("image_requests[0].id") + "/image",
                        TestImages.png(8, 8))
                .statusCode(200);

        assertThat(statusOf(deck)).isEqualTo("stale");
    }

    @Test
    void aSnapshotIsBlockedByPinsCarriedToItAndGoesStaleAsImagesComeAndGo() {
        String carried = team.pin(team.reviewer, "Too faint");
        long id = Client.body(Mcp.raw(team.agent, "create_snapshot", Map.of("git_commit", "abc1234")))
                .requiredAt("/result/structuredContent/snapshot_id")
                .asLong();
        String snapshot = "/snapshots/" + id;
        long screenshot = addTo(id, Samples.PAGE);
        team.agent.get(snapshot + "/readiness").body("blockers.kind", equalTo(List.of("open_thread")));
        team.agent.post(carried + "/resolve").statusCode(200);
        team.reviewer.post(snapshot + "/approvals", "hash", hashOf(snapshot)).body("status", equalTo("approved"));

        addTo(id, "/cart");
        assertThat(statusOf(snapshot)).isEqualTo("stale");
        team.reviewer.post(snapshot + "/approvals", "hash", hashOf(snapshot)).body("status", equalTo("approved"));
        team.owner.delete("/screenshots/" + screenshot).statusCode(204);

        assertThat(Browser.of(team.owner).page(snapshot).select(".readiness").text())
                .isEqualTo("Approval stale");
        assertThat(team.reviewer.read("/me/notifications").getList("notifications.action"))
                .startsWith("approval_stale", "approval_stale");
    }

    private long addTo(long snapshot, String page) {
        JsonNode made = Client.body(team.agent.post(
                team.path + "/screenshot_uploads",
                "title",
                page,
                "snapshot_id",
                snapshot,
                "viewports",
                List.of(Map.of("viewport", "desktop"))));
        given().body(TestImages.png(20, 20))
                .put("/uploads/" + made.requiredAt("/uploads/0/token").asText())
                .then()
                .statusCode(200);
        return made.required("screenshot_id").asLong();
    }

    private String publish(String... slides) {
        return "/decks/" + TestDecks.publish(team.agent, team.path, slides).path("deck_id");
    }

    private String hashOf(String subject) {
        return Client.body(team.agent.get(subject + "/readiness"))
                .required("hash")
                .asText();
    }

    private String statusOf(String subject) {
        return Client.body(team.agent.get(subject + "/readiness"))
                .required("status")
                .asText();
    }
}

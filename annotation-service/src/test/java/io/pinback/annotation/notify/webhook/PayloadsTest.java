package io.pinback.annotation.notify.webhook;

import static io.pinback.annotation.support.Client.idOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestDecks;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What each format stores for a change. */
@QuarkusTest
class PayloadsTest {
    private final Receiver receiver = new Receiver();
    private Team team;

    @BeforeEach
    void gather() {
        team = new Team();
    }

    @AfterEach
    void stopTheReceiver() {
        receiver.close();
    }

    @Test
    void slackWordsEachChangeToAThreadAndFollowsItsEdits() {
        Hook hook = Hook.create(team, "url", receiver.url(), "format", "slack");
        String thread = team.pin(team.reviewer, Samples.TEXT);
        team.reviewer.patch(thread, "comment", "Pâle").statusCode(200);
        String reply = thread + "/comments/" + idOf(team.owner.post(thread + "/comments", "body", "Oui"), "comment.id");
        team.owner.patch(reply, "body", "Sûr").statusCode(200);
        team.agent.post(thread + "/resolve").statusCode(200);
        team.reviewer.post(thread + "/reopen", "reason", "Non").statusCode(200);

        assertThat(slackItems(hook))
                .containsExactly(
                        "left feedback: Pâle",
                        "edited feedback: Pâle",
                        "replied to Pâle: Sûr",
                        "edited a reply to Pâle: Sûr",
                        "resolved Pâle: null",
                        "reopened Pâle: Non");

        team.owner.delete(reply).statusCode(204);
        assertThat(slackItems(hook)).hasSize(5).endsWith("deleted a reply to Pâle: null");

        team.reviewer.delete(thread).statusCode(204);
        assertThat(slackItems(hook)).containsExactly("deleted feedback: null");
        assertThat(payloads(hook).get(0).getString("url")).isEqualTo(Client.BASE_URL + team.path);
    }

    @Test
    void slackQuotesWhyAnApprovalOverrodeItsBlockers() {
        Hook hook = Hook.create(team, "url", receiver.url(), "format", "slack");
        String deck = "/decks/"
                + TestDecks.publish(team.agent, team.path, "Broken", "Revenue").path("deck_id");
        String hash = team.agent.read(deck + "/readiness").getString("hash");
        team.reviewer
                .post(deck + "/approvals", "hash", hash, "override_reason", "Pressé")
                .statusCode(201);
        TestDecks.publish(team.agent, team.path, "Welcome", "Revenue");

        assertThat(slackItems(hook))
                .containsExactly(
                        "approved, despite blockers, Pitch, version 1: Pressé",
                        "changed the approved Pitch, version 1: null");
    }

    @Test
    void aPlainResolvesNoteIsNoOutcome() {
        Hook hook = Hook.create(team, "url", receiver.url(), "events", List.of("annotation.resolved"));

        team.agent
                .post(team.pin(team.reviewer, Samples.TEXT) + "/resolve", "comment", "Won't fix")
                .statusCode(200);

        JsonPath event = payloads(hook).get(0);
        assertThat(event.getMap("data.annotation")).containsEntry("outcome", null);
        assertThat(event.getMap("data.comment"))
                .containsEntry("body", "Won't fix")
                .containsEntry("outcome", null);
    }

    private static List<String> slackItems(Hook hook) {
        return payloads(hook).stream()
                .map(item ->
                        item.getString("action") + " " + item.getString("subject") + ": " + item.getString("quote"))
                .toList();
    }

    private static List<JsonPath> payloads(Hook hook) {
        return Rows.select("select payload from webhook_event where webhook_id = ? order by id", hook.id()).stream()
                .map(JsonPath::from)
                .toList();
    }
}

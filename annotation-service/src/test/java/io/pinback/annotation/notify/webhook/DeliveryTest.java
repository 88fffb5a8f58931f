package io.pinback.annotation.notify.webhook;

import static io.pinback.annotation.notify.webhook.Receiver.patiently;
import static io.pinback.annotation.support.Client.idOf;
import static io.pinback.annotation.support.Client.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import io.micrometer.core.instrument.MeterRegistry;
import io.pinback.annotation.notify.webhook.Receiver.Request;
import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestDecks;
import io.pinback.testing.Inbox;
import io.pinback.testing.Samples;
import io.quarkus.arc.Arc;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What receivers get, and what becomes of a message that they do not take. */
@QuarkusTest
class DeliveryTest {
    private final Receiver receiver = new Receiver();
    private Team team;
    Inbox inbox;

    @BeforeEach
    void gather() {
        team = new Team();
    }

    @AfterEach
    void stopTheReceiver() {
        receiver.close();
    }

    @Test
    void anApprovalAndItsGoingStaleArrive() {
        Hook.create(team, "url", receiver.url(), "events", List.of("approval.given", "approval.stale"));
        String deck = "/decks/"
                + TestDecks.publish(team.agent, team.path, "Welcome", "Revenue").path("deck_id");
        team.reviewer
                .post(
                        deck + "/approvals",
                        "hash",
                        team.agent.read(deck + "/readiness").getString("hash"))
                .statusCode(201);
        TestDecks.publish(team.agent, team.path, "Welcome", "Revenue 2026");

        assertThat(receiver.awaitRequests(2))
                .extracting(
                        Request::type,
                        request -> request.json().getString("data.actor.name"),
                        request -> request.json().getString("data.approval.title"))
                .containsExactlyInAnyOrder(
                        tuple("approval.given", Samples.REVIEWER, "Pitch, version 1"),
                        tuple("approval.stale", Samples.AGENT, "Pitch, version 1"));
    }

    @Test
    void everyChangeArrivesInOrderInTheRestShapesAndPassesTheStandardLibrary() throws Exception {
        Hook hook = Hook.create(team, "url", receiver.url());
        String thread = team.pin(team.reviewer, "Trop pâle 👻");
        Map<String, Object> pinned = team.owner.read(thread).getMap("");
        receiver.awaitRequests(1);
        team.reviewer.patch(thread, "comment", "Too faint").statusCode(200);
        String reply = thread + "/comments/" + idOf(team.owner.post(thread + "/comments", "body", "Yes"), "comment.id");
        team.owner.patch(reply, "body", "Agreed").statusCode(200);
        team.agent
                .post(thread + "/answer", "reply", "Darker", "outcome", "fixed")
                .statusCode(200);
        team.reviewer.post(thread + "/reopen", "reason", "Not enough").statusCode(200);
        receiver.awaitRequests(7);
        team.owner.delete(reply).statusCode(204);
        receiver.awaitRequests(8);
        team.reviewer.delete(thread).statusCode(204);

        List<Request> requests = receiver.awaitRequests(9);
        assertThat(requests)
                .extracting(Request::type)
                .containsExactly(
                        "annotation.created",
                        "annotation.edited",
                        "comment.added",
                        "comment.edited",
                        "comment.added",
                        "annotation.resolved",
                        "annotation.reopened",
                        "comment.deleted",
                        "annotation.deleted");
        assertThat(requests).extracting(Request::id).doesNotHaveDuplicates();
        var library = new Webhook(hook.secret());
        for (Request request : requests) {
            library.verify(request.body(), lowerCased(request));
            assertThatThrownBy(() -> library.verify(request.body() + " ", lowerCased(request)))
                    .isInstanceOf(WebhookVerificationException.class);
            assertThat(request.json().getMap("")).containsOnlyKeys("type", "timestamp", "data");
            assertThat(request.json().getMap("data")).containsOnlyKeys("annotation", "comment", "actor");
            assertThat(request.body()).doesNotContain("unsubscribe", "thumbnail");
        }
        assertThat(pinned).containsAllEntriesOf(requests.get(0).json().getMap("data.annotation"));
        assertThat(requests.get(4).json().getString("data.comment.body")).isEqualTo("Darker");
        assertThat(requests.get(5).json().getMap("data.actor"))
                .isEqualTo(Map.of("id", "agent/" + team.agent.id(), "name", Samples.AGENT));
        assertThat(requests.get(7).body()).doesNotContain("Agreed");
        assertThat(requests.get(8).body()).doesNotContain("Too faint");
        assertThat(Arc.container().select(MeterRegistry.class).get().getMeters())
                .extracting(meter -> meter.getId().toString())
                .anyMatch(id -> id.contains("pinback.webhook.attempts"))
                .noneMatch(id -> id.contains(Receiver.SECRET_PATH));
    }

    @Test
    void onlyItsOwnProjectsChosenEventsAreQueuedAndOnlyWhileItIsOn() {
        Hook hook = Hook.create(team, "url", receiver.url(), "events", List.of("comment.added"));
        var other = new Team();
        other.owner.post(other.pin(other.owner, "Elsewhere") + "/comments", "body", "Elsewhere");
        String thread = team.pin(team.reviewer, "Not chosen");
        hook.change("enabled", false);
        team.owner.post(thread + "/comments", "body", "While off").statusCode(201);
        hook.change("enabled", true);
        team.owner.post(thread + "/comments", "body", "Wanted").statusCode(201);

        hook.awaitLog("status", "delivered");
        assertThat(receiver.requests())
                .singleElement()
                .matches(request -> request.body().contains("Wanted"));
    }

    @Test
    void aRetryAndAResendKeepTheIdAndTheBody() {
        receiver.answer(500);
        Hook hook = Hook.create(team, "url", receiver.url());
        team.pin(team.reviewer, "Too faint");
        hook.awaitLog("response_status", 500);
        receiver.answer(200);
        hook.awaitLog("status", "delivered");
        int before = receiver.requests().size();

        hook.resendNewest().statusCode(202);

        List<Request> requests = receiver.awaitRequests(before + 1);
        assertThat(requests)
                .extracting(Request::id)
                .containsOnly(hook.<String>log("message_id").get(0));
        assertThat(requests)
                .extracting(Request::body)
                .containsOnly(requests.get(0).body());
    }

    @Test
    void threeDaysOfFailureSwitchItOffAndTellTheOwners() {
        receiver.answer(503);
        Hook hook = Hook.create(team, "url", receiver.url());
        team.pin(team.reviewer, "Too faint");
        hook.retryAfter("71 hours");
        receiver.awaitRequests(2);
        hook.retryAfter("72 hours");

        hook.awaitLog("status", "failed");
        assertThat(receiver.requests()).hasSizeGreaterThanOrEqualTo(3);
        assertThat(hook.read().getBoolean("enabled")).isFalse();
        assertThat(Browser.of(team.owner)
                        .page(team.path + "/webhooks")
                        .select(".notice")
                        .text())
                .contains("Nothing could be delivered for three days. The receiver answered 503.");
        assertThat(patiently().until(() -> notices(team.owner), mails -> !mails.isEmpty()))
                .singleElement()
                .asString()
                .contains("receiver.test", Samples.PROJECT, "three days", Client.BASE_URL + hook.path())
                .doesNotContain(Receiver.SECRET_PATH);
        assertThat(notices(team.reviewer)).isEmpty();

        receiver.answer(200);
        hook.change("enabled", true);
        hook.resendNewest().statusCode(202);
        hook.awaitLog("status", "delivered");
        assertThat(hook.read().getString("switched_off_at")).isNull();
    }

    @Test
    void oneMessageThatIsNeverTakenDoesNotSwitchOffAWebhookThatWorks() {
        Hook hook = Hook.create(team, "url", receiver.url());
        team.pin(team.reviewer, "Taken");
        hook.awaitLog("status", "delivered");
        receiver.answer(400);
        team.pin(team.reviewer, "Never taken");
        hook.retryAfter("72 hours");

        hook.awaitLog("status", "failed", "delivered");
        assertThat(hook.read().getBoolean("enabled")).isTrue();
    }

    @Test
    void aReceiverThatIsGoneSwitchesItOffAtOnceButNotForATest() {
        receiver.answer(410);
        Hook hook = Hook.create(team, "url", receiver.url());
        hook.sendTest();
        hook.awaitLog("status", "failed");
        assertThat(hook.read().getBoolean("enabled")).isTrue();

        team.pin(team.reviewer, "Too faint");
        hook.awaitLog("status", "failed", "failed");
        assertThat(hook.read().getString("switched_off_reason")).contains("410");
    }

    @Test
    void whatWaitedWhenTheProjectWasArchivedIsStillTriedAndItsFailureMailsNobody() {
        receiver.answer(503);
        Hook hook = Hook.create(team, "url", receiver.url());
        team.pin(team.reviewer, Samples.TEXT);
        team.owner.post(team.path + "/archive").statusCode(200);
        hook.retryAfter("72 hours");

        hook.awaitLog("status", "failed");

        assertThat(hook.read().getString("switched_off_at")).isNotNull();
        assertThat(Rows.select("select id from link_mail where about_id = ?", hook.id()))
                .isEmpty();
        assertThat(notices(team.owner)).isEmpty();
    }

    @Test
    void aHangingReceiverGetsFourCallsAndHoldsUpNoOther() {
        try (var hanging = new Receiver()) {
            hanging.hang();
            Hook stuck = Hook.create(team, "url", hanging.url());
            Hook.create(team, "url", receiver.url());
            IntStream.range(0, 8).forEach(n -> team.pin(team.reviewer, "Note " + n));

            receiver.awaitRequests(8);
            hanging.awaitRequests(4);
            assertThat(Rows.select("select id from job where kind = 'webhook' and group_id = ? and leased", stuck.id()))
                    .hasSizeLessThanOrEqualTo(4);

            stuck.change("url", receiver.url());
            patiently().until(() -> stuck.log("status"), log -> log.stream().allMatch("delivered"::equals));
        }
    }

    @Test
    void deletedTextLeavesTheTablesAndIsNotSent() {
        List<Hook> hooks = List.of(
                Hook.create(team, "url", receiver.url()), Hook.create(team, "url", receiver.url(), "format", "slack"));
        String pause = "update webhook set paused_until = now() + ?::interval where project_id = ?";
        Rows.change(pause, "1 hour", team.project);
        String kept = team.pin(team.reviewer, "Kept");
        String reply = kept + "/comments/" + idOf(team.owner.post(kept + "/comments", "body", "hunter2"), "comment.id");
        team.owner.patch(reply, "body", "hunter2!").statusCode(200);
        team.owner.delete(reply).statusCode(204);
        String dropped = team.pin(team.reviewer, "hunter2");
        team.owner.post(dropped + "/comments", "body", "Is hunter2 yours?").statusCode(201);
        team.owner.post(kept + "/comments", "body", "Also kept").statusCode(201);
        team.reviewer.delete(dropped).statusCode(204);

        assertThat(Rows.select(
                        "select payload from webhook_event e join webhook w on w.id = webhook_id where project_id = ?",
                        team.project))
                .hasSize(8)
                .noneMatch(payload -> payload.contains("hunter2"));
        Rows.change(pause, "0 seconds", team.project);

        String sent = "delivered";
        String not = "withdrawn";
        hooks.get(0).awaitLog("status", sent, sent, not, not, sent, not, not, sent);
        hooks.get(1).awaitLog("status", sent);
        assertThat(receiver.requests())
                .hasSize(5)
                .noneMatch(request -> request.body().contains("hunter2"));
    }

    @Test
    void deletedTextCannotBeResentThoughTheWebhookWasOffWhenItWent() {
        Hook hook = Hook.create(team, "url", receiver.url());
        String thread = team.pin(team.reviewer, "hunter2");
        hook.awaitLog("status", "delivered");
        hook.change("enabled", false);
        team.reviewer.delete(thread).statusCode(204);

        assertThat(refusal(hook.resendNewest(), 409, "conflict")).contains("has been deleted");
    }

    @Test
    void slackGetsABurstAsOneMessageWhichWaitsAsAskedAndIsRetriedUnchanged() {
        receiver.answer(429, Map.of("Retry-After", "4"));
        Hook hook = Hook.create(
                team,
                "url",
                receiver.url(),
                "format",
                "slack",
                "events",
                List.of("comment.added", "annotation.resolved"));
        String thread = team.pin(team.reviewer, "Too faint");
        team.agent
                .post(thread + "/answer", "reply", "<!channel> done", "outcome", "fixed")
                .statusCode(200);
        hook.awaitLog("response_status", 429);
        receiver.answer(200);
        int refused = receiver.requests().size();
        team.owner.post(thread + "/comments", "body", "Later").statusCode(201);

        hook.awaitLog("status", "delivered", "delivered");
        List<Request> requests = receiver.requests();
        Request first = requests.get(0);
        assertThat(first.json().getList("blocks")).hasSize(3);
        assertThat(first.body()).contains("&lt;!channel&gt; done").doesNotContain("<!", "Later");
        assertThat(Duration.between(first.at(), requests.get(1).at())).isGreaterThanOrEqualTo(Duration.ofSeconds(4));
        assertThat(requests)
                .filteredOn(request -> request.id().equals(first.id()))
                .hasSizeGreaterThan(refused)
                .extracting(Request::body)
                .containsOnly(first.body());
    }

    private List<String> notices(Client person) {
        return inbox.to(person.email()).stream()
                .filter(mail -> mail.subject().contains("webhook"))
                .map(mail -> mail.text())
                .toList();
    }

    private static Map<String, List<String>> lowerCased(Request request) {
        return Map.of(
                "webhook-id", request.headers().get("webhook-id"),
                "webhook-timestamp", request.headers().get("webhook-timestamp"),
                "webhook-signature", request.headers().get("webhook-signature"));
    }
}

package io.pinback.annotation.door.hook;

import static io.pinback.annotation.door.hook.Payloads.TIME;
import static io.pinback.annotation.door.hook.Payloads.postmark;
import static io.pinback.annotation.support.Client.invalid;
import static io.pinback.annotation.support.Client.refusal;
import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.annotation.identity.block.MailReport;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Events;
import io.pinback.annotation.support.Guests;
import io.pinback.annotation.support.MailedLink;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.blockedaddresses.BlockChange;
import io.pinback.blockedaddresses.BlockEvents;
import io.pinback.embedded.Mail;
import io.pinback.postgres.id.TimeOrderedIds;
import io.pinback.testing.Inbox;
import io.pinback.testing.Samples;
import io.quarkus.arc.Arc;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MailHooksTest {
    private static final String SENDER = "pinback@example.test";

    Inbox inbox;
    private Client person;

    @BeforeEach
    void newPerson() {
        person = Client.newPerson(Samples.REVIEWER);
    }

    @Test
    void aHookWithNoSecretIsNotThereAndAWrongSecretIsChallengedBeforeTheBodyIsRead() {
        refusal(post("sendgrid", "[]"), 404, "not_found");
        refusal(post("mailgun", "{}"), 404, "not_found");
        for (String hook : List.of("ses", "postmark", "dsn")) {
            for (RequestSpecification stranger : List.of(given(), loggedIn("wrong"))) {
                ValidatableResponse answer =
                        stranger.body("{").post("/hooks/mail/" + hook).then();
                refusal(answer.header("WWW-Authenticate", "Basic realm=\"pinback\""), 401, "unauthorized");
            }
        }
        refusal(post("resend", Payloads.resend("email.complained", person.email(), "null")), 401, "unauthorized");
        assertThat(reason()).isNull();
    }

    @Test
    void aBodyIsLimitedAndMustBeTheProviders() {
        refusal(post("dsn", "x".repeat(2 * 1024 * 1024 + 1)), 413, "too_large");
        assertThat(invalid(post("postmark", "{"))).contains("JSON object");
        post("postmark", "{\"RecordType\": \"Open\"}").statusCode(200).body("reports", equalTo(0));
    }

    @Test
    void aBounceShowsInTheSettingsUntilThePersonLiftsItAndBothArePublished() {
        String shouted = person.email().toUpperCase(Locale.ROOT);
        post("ses", Payloads.throughSns(Payloads.sesBounce("Permanent", shouted, "5.1.1")))
                .statusCode(200)
                .body("reports", equalTo(1));

        assertThat(reason()).isEqualTo("bounce");
        assertThat(person.read("/me").getString("user.mail_blocked.at")).startsWith("2026-03-02T09:00:00");
        Browser browser = Browser.of(person);
        var notice = browser.page("/settings").expectFirst("#mail-block");
        assertThat(notice.text()).contains(person.email(), "undeliverable");

        browser.post(notice.expectFirst("form").attr("action")).then().statusCode(303);
        assertThat(browser.page("/settings").select("#mail-block")).isEmpty();
        assertThat(Events.types(Events.awaitWithKey(BlockEvents.keyOf(BlockChange.lift(person.email(), TIME)), 2)))
                .containsExactlyInAnyOrder("address.blocked", "address.unblocked");
    }

    @Test
    void onlyANewReportUndoesALift() {
        String fromAClockThatIsAhead =
                postmark("HardBounce", person.email(), Instant.now().plusSeconds(3600));
        post("postmark", fromAClockThatIsAhead).statusCode(200);
        assertThat(reason()).isEqualTo("bounce");
        person.delete("/me/mail_block").statusCode(204);

        post("postmark", fromAClockThatIsAhead).statusCode(200);
        post("postmark", postmark("SpamComplaint", person.email(), TIME)).statusCode(200);
        assertThat(reason()).isNull();

        post("postmark", postmark("SpamComplaint", person.email(), Instant.now().plusSeconds(60)))
                .statusCode(200);
        assertThat(reason()).isEqualTo("complaint");
    }

    @Test
    void aNewAddressIsNotBlocked() throws GeneralSecurityException {
        String body = Payloads.resend("email.complained", person.email(), "null");
        given().headers(Payloads.signedByResend(body, Instant.now()))
                .contentType("application/json")
                .body(body.getBytes(UTF_8))
                .post("/hooks/mail/resend")
                .then()
                .statusCode(200);
        assertThat(reason()).isEqualTo("complaint");

        Client.ADMIN
                .patch("/users/" + person.id(), "email", "new-" + person.email())
                .statusCode(200);
        assertThat(reason()).isNull();
    }

    @Test
    void aBlockedAddressGetsNoInvitationAndNoPasswordLink() {
        var team = new Team();
        String stranger = "stranger-" + person.email();
        String reachable = "reachable-" + person.email();
        for (String address : List.of(stranger, person.email())) {
            assertThat(reports("postmark", postmark("HardBounce", address, TIME)))
                    .isOne();
        }

        String link = team.owner
                .post(team.path + "/invitations", "email", stranger)
                .statusCode(201)
                .extract()
                .path("private_link");
        Browser.SIGNED_OUT.post("/password", "email", person.email()).then().statusCode(200);
        team.owner.post(team.path + "/invitations", "email", reachable).statusCode(201);

        await().atMost(Duration.ofSeconds(60)).until(() -> !inbox.to(reachable).isEmpty());
        assertThat(Rows.select("select kind from link_mail where recipient in (?, ?)", stranger, person.email()))
                .isEmpty();
        assertThat(inbox.to(stranger)).isEmpty();
        assertThat(inbox.to(person.email())).noneMatch(mail -> mail.text().contains("reset"));
        Browser.SIGNED_OUT.get(Client.local(link)).then().statusCode(200);
    }

    @Test
    void afterAComplaintAResetIsSentAndNothingElse() {
        var team = new Team();
        assertThat(reports("postmark", postmark("SpamComplaint", person.email(), TIME)))
                .isOne();

        team.owner.post(team.path + "/invitations", "email", person.email()).statusCode(201);
        Browser.SIGNED_OUT.post("/password", "email", person.email()).then().statusCode(200);

        Browser.SIGNED_OUT
                .get(MailedLink.startingWith("/password", inbox, person.email()))
                .then()
                .statusCode(200);
        assertThat(inbox.to(person.email())).noneMatch(mail -> mail.text().contains("invites you"));
        assertThat(reason()).isEqualTo("complaint");
    }

    @Test
    void aProvidersReportCountsOnlyIfItNamesOurSender() {
        Map<String, String> calls = Map.of(
                "ses",
                        Payloads.sesComplaint("abuse")
                                .replace("b@example.test", "")
                                .replace("a@example.test", person.email()),
                "postmark", postmark("HardBounce", person.email(), TIME));
        for (String other : List.of("shop@example.test", "not-" + SENDER, SENDER + " <shop@example.test>", "")) {
            calls.forEach((hook, body) ->
                    assertThat(reports(hook, body.replace(SENDER, other))).isZero());
        }
        assertThat(reason()).isNull();

        calls.forEach((hook, body) -> assertThat(reports(hook, body.replace(SENDER, "Zoë <Pinback@Example.test>")))
                .isOne());
        assertThat(reason()).isNotNull();
    }

    @Test
    void sendGridsEventsAreKnownByTheArgumentThatEveryMailHasOrByTheirId() throws IOException {
        Mail mail = invitationTo(person.email());
        ObjectNode arguments =
                (ObjectNode) Json.MAPPER.readTree(mail.header("X-SMTPAPI")).required("unique_args");

        assertThat(countsAtSendGrid(arguments)).isTrue();
        assertThat(countsAtSendGrid(withId(mail.header("Message-ID")))).isTrue();
        assertThat(countsAtSendGrid(withId("<" + TimeOrderedIds.next() + "@example.test>")))
                .isTrue();
        assertThat(countsAtSendGrid(withId("<" + TimeOrderedIds.next() + "@shop.example.test>")))
                .isFalse();
        assertThat(countsAtSendGrid(withId("<" + UUID.randomUUID() + "@example.test>")))
                .isFalse();
        assertThat(countsAtSendGrid(Json.MAPPER.createObjectNode())).isFalse();
    }

    @Test
    void aDsnBlocksOnlyTheAddressToWhichItsReturnedMailWent() {
        String stranger = "stranger-" + person.email();
        String invitation = invitationTo(stranger).raw();
        String madeUp = "From: %s\nMessage-ID: <%s@example.test>\nList-Unsubscribe: <http://localhost/unsubscribe/%s>\n"
                .formatted(SENDER, TimeOrderedIds.next(), UUID.randomUUID());

        assertThat(bounced(person.email(), "text/plain", "")).isZero();
        assertThat(bounced(person.email(), "text/rfc822-headers", madeUp)).isZero();
        assertThat(bounced(person.email(), "message/rfc822", invitation)).isZero();
        assertThat(reason()).isNull();
        assertThat(bounced(stranger, "message/rfc822", invitation)).isOne();
    }

    @Test
    void aDigestsDsnIsKnownByItsReadersUnsubscribeLink() {
        String token = Rows.select("select unsubscribe_token from person where id = ?", person.id())
                .get(0);
        String plain = "List-Unsubscribe: <http://localhost/unsubscribe/" + token + ">\n";
        String encoded = "List-Unsubscribe: =?us-ascii?Q?=3Chttp://localhost/unsubscribe/%s?=\n =?us-ascii?Q?%s=3E?=\n"
                .formatted(token.substring(0, 9), token.substring(9));

        assertThat(bounced(Client.newPerson(Samples.DESIGNER).email(), "text/rfc822-headers", plain))
                .isZero();
        assertThat(bounced(person.email(), "text/rfc822-headers", plain)).isOne();
        assertThat(bounced(person.email(), "message/rfc822", encoded)).isOne();
        assertThat(reason()).isEqualTo("bounce");
    }

    @Test
    void aGuestsDigestIsKnownByTheGuestsUnsubscribeLink() {
        var team = new Team();
        String address = "guest-" + person.email();
        Guests.enter(Guests.link(team.owner, team.path, "can", "comment")).post("/guest/address", "email", address);
        Browser.SIGNED_OUT.post(MailedLink.in(inbox, address, 1));
        String token = Rows.select("select unsubscribe_token from guest where email = ?", address)
                .get(0);
        String headers = "List-Unsubscribe: <http://localhost/unsubscribe/" + token + ">\n";

        assertThat(bounced(person.email(), "text/rfc822-headers", headers)).isZero();
        assertThat(bounced(address, "text/rfc822-headers", headers)).isOne();
    }

    @Test
    void snsConfirmationLinkIsNotFetched() throws IOException {
        try (var server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String link = "http://127.0.0.1:" + server.getLocalPort() + "/confirm";
            post("ses", Json.write(Map.of("Type", "SubscriptionConfirmation", "SubscribeURL", link)))
                    .statusCode(200);

            server.setSoTimeout(100);
            assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    private Mail invitationTo(String address) {
        var team = new Team();
        team.owner.post(team.path + "/invitations", "email", address).statusCode(201);
        return await().atMost(Duration.ofSeconds(60))
                .until(() -> inbox.to(address), mails -> !mails.isEmpty())
                .get(0);
    }

    /** Not over HTTP, since the tests' SendGrid hook is switched off. */
    private boolean countsAtSendGrid(ObjectNode event) {
        event.put("event", "spamreport").put("email", person.email());
        MailReport report =
                SendGridReports.read(("[" + event + "]").getBytes(UTF_8)).get(0);
        return Arc.container().select(OwnMail.class).get().isSubjectOf(report);
    }

    private static ObjectNode withId(String messageId) {
        return Json.MAPPER.createObjectNode().put("smtp-id", messageId);
    }

    /** As curl sends a file when it is told no type. */
    private static int bounced(String address, String returnedType, String returned) {
        return loggedIn("the hook: secret")
                .contentType("application/x-www-form-urlencoded")
                .body(Payloads.dsnReturning(returnedType, returned, Payloads.dsnRecipient(address, "failed", "5.1.1")))
                .post("/hooks/mail/dsn")
                .path("reports");
    }

    private static int reports(String hook, String body) {
        return post(hook, body).statusCode(200).extract().path("reports");
    }

    private String reason() {
        return person.read("/me").getString("user.mail_blocked?.reason");
    }

    private static ValidatableResponse post(String hook, String body) {
        return loggedIn("the hook: secret")
                .contentType("text/plain; charset=UTF-8")
                .body(body)
                .post("/hooks/mail/" + hook)
                .then();
    }

    private static RequestSpecification loggedIn(String password) {
        return given().auth().preemptive().basic("hook", password);
    }
}

package io.pinback.smtp;

import static io.pinback.smtp.StepwiseServer.HANG_UP;
import static io.pinback.smtp.StepwiseServer.SILENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pinback.testing.Samples;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * All that the transport assumes of Quarkus Mailer and Vert.x beyond their public promises. If one of these fails after
 * an upgrade, its message names the assumption and the class that makes it.
 */
class MailerInternalsTest extends TransportTest {

    @Test
    void theMailersSocketCanBeWatched() throws Exception {
        server.answer("RCPT", "550 5.1.1 No such user");
        assertThat(send())
                .as(
                        "MailerSocketHook assumes that the mailer connects through Vertx.createNetClient(MailConfig) and the"
                                + " NetClient.connect that returns a future")
                .isInstanceOf(SendResult.RecipientRefused.class);
    }

    @Test
    void mailsShareAConnectionUntilItIsClosed() throws Exception {
        assertThat(send())
                .as(
                        "SmtpTransport assumes that it can build Mailers itself, and GatheredWrites that it is given buffers")
                .isEqualTo(new SendResult.Accepted());
        assertThat(send()).isEqualTo(new SendResult.Accepted());
        assertThat(server.connections).hasValue(1);
        assertThat(server.messages).hasSize(2).allMatch(message -> message.contains("One line\r\n.\r\nand more"));

        connection().close();
        await("MailerSocketHook assumes that closing the NetClient closes its socket")
                .until(() -> server.open.get() == 0);
    }

    @ParameterizedTest
    @CsvSource({"greeting, false", "EHLO, false", "MAIL, false", "RCPT, false", "DATA, false", "message, true"})
    void theEndOfTheMessageIsSeen(String step, boolean serverMayHaveMail) throws Exception {
        assertThat(send()).isEqualTo(new SendResult.Accepted());
        server.answer("RSET", step.equals("greeting") || step.equals("EHLO") ? "421 Idle too long" : "250 OK");
        server.answer(step, HANG_UP);

        assertThat(send())
                .as("DialogueRecorder assumes that the client writes whole lines, and the final dot by itself")
                .isInstanceOfSatisfying(
                        SendResult.Unanswered.class,
                        result -> assertThat(result.serverMayHaveMail()).isEqualTo(serverMayHaveMail));
    }

    @Test
    void aSendThatTimesOutIsEndedAndNeverGoesOutLater() throws Exception {
        assertThat(send()).isEqualTo(new SendResult.Accepted());
        server.answer("DATA", SILENCE);

        assertThat(send(Duration.ofMillis(200)))
                .isInstanceOfSatisfying(
                        SendResult.Unanswered.class,
                        result -> assertThat(result.serverMayHaveMail()).isFalse());

        await("MailerSocketHook assumes that closing the NetClient ends a hung send")
                .until(() -> server.open.get() == 0);
        server.answer("DATA", "354 Go on");
        assertThat(send()).isEqualTo(new SendResult.Accepted());
        assertThat(server.messages).hasSize(2);
    }

    @Test
    void aHangUpBeforeTheGreetingIsNotWaitedOut() throws Exception {
        server.answer("greeting", HANG_UP);
        assertThat(send())
                .isEqualTo(new SendResult.Unanswered(
                        Problem.of(Step.GREETING, "the server hung up before its greeting"), false));
    }

    @Test
    void aServerThatIsAwayHasNoMail() throws Exception {
        server.close();
        assertThat(send())
                .isInstanceOfSatisfying(
                        SendResult.Unanswered.class,
                        result -> assertThat(result.serverMayHaveMail()).isFalse());
    }

    @ParameterizedTest
    @CsvSource({
        "login, REQUIRED, LoginRefused, LOGIN",
        "start-tls, REQUIRED, LoginRefused, START_TLS",
        "login, NONE, Refused, MESSAGE"
    })
    void whatTheClientWillNotAttemptIsKnownByWhereItQuits(String setting, String value, String result, Step step)
            throws Exception {
        settings.put("quarkus.mailer." + setting, value);
        server.offer("SIZE 1");

        var failure = (SendResult.Failure) send();

        assertThat(failure.getClass().getSimpleName())
                .as("Dialogue assumes that the client says QUIT for no login, no STARTTLS and too large a mail")
                .isEqualTo(result);
        assertThat(failure.problem().step()).isEqualTo(step);
    }

    @Test
    void aSmallMailThatTheClientGivesUpKeepsItsRealCause() throws Exception {
        settings.put("quarkus.mailer.bounce-address", "bounces");
        server.offer("SIZE 10000000");

        assertThat(send())
                .isInstanceOfSatisfying(
                        SendResult.Unanswered.class,
                        failure -> assertThat(failure.problem().text()).contains("bounces"));
    }

    @Test
    void aMailIsTooLargeAfterALoginAndAfterAnotherMail() throws Exception {
        usePassword();
        settings.put("quarkus.mailer.login", "REQUIRED");
        server.answer("EHLO", "250-localhost\r\n250-SIZE 5000\r\n250 AUTH PLAIN");
        Message large = Transports.message(Samples.TITLE, "語".repeat(5000));

        assertThat(connection().send("reader@example.test", large, AMPLE)).isInstanceOf(SendResult.Refused.class);
        assertThat(send()).isEqualTo(new SendResult.Accepted());
        assertThat(connection().send("reader@example.test", large, AMPLE)).isInstanceOf(SendResult.Refused.class);
    }

    @ParameterizedTest
    @CsvSource({"AUTH, (hang up)", "AUTH, (silence)", "MAIL, (hang up)", "MAIL, (silence)"})
    void aBrokenDialogueIsNotMistakenForOneThatTheClientLeft(String step, String answer) throws Exception {
        usePassword();
        settings.put("quarkus.mailer.login", "REQUIRED");
        server.answer("EHLO", "250-localhost\r\n250-SIZE 5000\r\n250 AUTH PLAIN");
        server.answer(step, answer);

        assertThat(send(Duration.ofMillis(200))).isInstanceOf(SendResult.Unanswered.class);
    }

    @Test
    void ourHeadersReplaceTheClients() throws Exception {
        settings.put("quarkus.mailer.from", "Acme, Inc. <digest@example.test>");
        send();
        assertThat(server.messages.get(0).lines().filter(line -> line.startsWith("From:")))
                .as("SmtpConnection assumes that a custom header replaces the client's own, and is sent as it is")
                .containsExactly("From: \"Acme, Inc.\" <digest@example.test>");
    }
}

package io.pinback.smtp;

import static io.pinback.smtp.StepwiseServer.HANG_UP;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each reply means, through the real mail client. */
class RepliesTest extends TransportTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RCPT     | 550 5.1.1 No such user                  | dead address
            RCPT     | 550 5.1.10 Null MX                      | dead address
            RCPT     | 553 5.1.3 Bad syntax                    | dead address
            RCPT     | 550 5.2.1 Mailbox disabled              | dead address
            message  | 550 5.1.1 Unbekannter Empfänger         | dead address
            RCPT     | 550 5.4.1 Recipient address rejected    | dead address
            RCPT     | 550 5.4.1 Relay Access Denied           | Refused
            RCPT     | 550 5.2.1 Receiving mail at a rate      | Deferred
            RCPT     | 552 5.2.2 Mailbox full                  | RecipientRefused
            message  | 554 5.2.2 The sender's mailbox is full  | Refused
            message  | 554 5.2.0 Submission failed             | Refused
            RCPT     | 550 5.1.0 Sender unknown                | Refused
            RCPT     | 553 5.1.7 Bad sender                    | Refused
            RCPT     | 550 5.1.8 Bad outbound sender           | Refused
            message  | 550 5.1.90 Daily recipient limit        | Refused
            MAIL     | 550 5.1.1 No such sender                | Refused
            RCPT     | 550 No such user                        | Refused
            RCPT     | 550 5.1.1.7 is a blocked network        | Refused
            RCPT     | 554 5.7.1 Client host rejected          | Refused
            DATA     | 550 5.4.5 Daily sending limit exceeded  | Refused
            message  | 554 Access denied                       | Refused
            greeting | 554 No service                          | Refused
            greeting | 421 Too many connections                | Throttled
            EHLO     | 421 4.7.0 Try later                     | Throttled
            AUTH     | 432 4.3.2 Concurrent connections limit  | Throttled
            AUTH     | 454 4.7.0 Too many logins               | Throttled
            MAIL     | 421 4.4.2 Rate exceeded                 | Throttled
            RCPT     | 421                                     | Throttled
            message  | 454 Throttling failure                  | Throttled
            message  | 432 4.3.2 Concurrent connections limit  | Throttled
            RCPT     | 452 4.2.2 Mailbox full                  | Deferred
            MAIL     | 451 4.3.0 Try later                     | Deferred
            message  | 451 4.3.0 Try later                     | Deferred
            AUTH     | 535 5.7.8 Bad credentials               | LoginRefused
            AUTH     | 550 No                                  | LoginRefused
            RCPT     | 530 5.7.0 Authentication required       | LoginRefused
            """)
    void aReplyMeansTheSameWithPipeliningAndWhenTheServerHangsUp(String step, String reply, String meaning)
            throws Exception {
        usePassword();
        for (String abilities : new String[] {"250 AUTH PLAIN", "250-PIPELINING\r\n250 AUTH PLAIN"}) {
            for (String then : new String[] {"", HANG_UP}) {
                server.answer("EHLO", "250-localhost\r\n" + abilities);
                server.answer(step, reply + then);

                var failure = (SendResult.Failure) send();

                assertThat(meaningOf(failure)).as(abilities + then).isEqualTo(meaning);
                assertThat(failure.problem().text()).endsWith(": " + reply);
            }
        }
    }

    @Test
    void onlyTheCodesOfAReplyAreFitForTheLog() throws Exception {
        server.answer("RCPT", "550-5.1.1 reader@example.test\r\n550 5.1.1 is\0unknown");
        assertThat(send())
                .isEqualTo(new SendResult.RecipientRefused(
                        new Problem(
                                Step.RECIPIENT,
                                "recipient address not accepted: 550-5.1.1 reader@example.test\n550 5.1.1 is unknown",
                                "recipient address not accepted: 550 5.1.1"),
                        true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"454 4.7.0 TLS not available", "502 Not implemented"})
    void aRefusedStartTlsIsNotMistakenForABrokenConnection(String reply) throws Exception {
        server.offer("STARTTLS");
        server.answer("STARTTLS", reply);
        assertThat(send()).isInstanceOf(SendResult.LoginRefused.class);
    }

    @Test
    void aRefusalThatTheClientGetsAroundIsForgotten() throws Exception {
        server.answer("EHLO", "502 Say HELO");
        server.answer("message", HANG_UP);
        assertThat(send()).isInstanceOf(SendResult.Unanswered.class);
    }

    @Test
    void aThrottledLoginIsNotTriedAnotherWay() throws Exception {
        usePassword();
        server.offer("AUTH LOGIN PLAIN");
        server.answer("AUTH", "432 4.3.2 Concurrent connections limit");

        assertThat(send()).isInstanceOf(SendResult.Throttled.class);
        assertThat(server.commands).filteredOn(line -> line.startsWith("AUTH")).hasSize(1);
    }

    @Test
    void anAcceptanceNeedsNoWords() throws Exception {
        server.answer("message", "250");
        assertThat(send()).isEqualTo(new SendResult.Accepted());
    }

    private static String meaningOf(SendResult result) {
        return result instanceof SendResult.RecipientRefused refused && refused.addressIsDead()
                ? "dead address"
                : result.getClass().getSimpleName();
    }
}

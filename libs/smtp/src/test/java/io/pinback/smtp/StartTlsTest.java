package io.pinback.smtp;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.embedded.Loopback;
import io.pinback.testing.Samples;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subethamail.smtp.MessageContext;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.server.SMTPServer;
import org.subethamail.smtp.server.Session;

/** Against a real SMTP server that takes a login and a mail with TLS or without, and notes how each came. */
class StartTlsTest {

    private static Certificate certificate;

    private final List<String> received = new CopyOnWriteArrayList<>();
    private final Map<String, String> settings = new HashMap<>();

    @BeforeAll
    static void makeCertificate(@TempDir Path folder) throws Exception {
        certificate = Certificate.makeIn(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # login | offered | setting  | what the server gets
            true    | true    |          | password by TLS, mail by TLS
            true    | false   |          | ''
            true    | false   | ''       | ''
            true    | false   | OPTIONAL | password in clear, mail in clear
            true    | true    | OPTIONAL | password by TLS, mail by TLS
            true    | true    | DISABLED | password in clear, mail in clear
            false   | true    |          | mail by TLS
            false   | true    | ''       | mail by TLS
            false   | false   |          | mail in clear
            """)
    void onlyASettingLowersTls(boolean login, boolean offered, String setting, String expected) throws Exception {
        settings.putAll(certificate.trustingSettings());
        settings.compute("quarkus.mailer.start-tls", (name, old) -> setting);

        SendResult result = send(login, offered);

        assertThat(String.join(", ", received)).isEqualTo(expected);
        assertThat(result).isInstanceOf(expected.isEmpty() ? SendResult.LoginRefused.class : SendResult.Accepted.class);
    }

    @Test
    void theRefusalNamesTheSetting() throws Exception {
        assertThat(((SendResult.Failure) send(true, false)).problem().summary())
                .contains("no STARTTLS", "QUARKUS_MAILER_START_TLS");
    }

    @Test
    void anUntrustedServerGetsNothing() throws Exception {
        assertThat(send(true, true))
                .isInstanceOfSatisfying(
                        SendResult.LoginRefused.class,
                        refused ->
                                assertThat(refused.problem().summary()).contains("TLS failed", "certification path"));
        assertThat(received).isEmpty();
    }

    @Test
    void aServerWithTheCertificateOfAnotherNameGetsNothing() throws Exception {
        settings.putAll(certificate.trustingSettings());
        settings.put("quarkus.mailer.host", Loopback.HOST);
        assertThat(send(true, true)).isInstanceOf(SendResult.LoginRefused.class);
        assertThat(received).isEmpty();
    }

    private SendResult send(boolean login, boolean offersTls) throws InterruptedException {
        if (login) {
            settings.put("quarkus.mailer.username", "pinback");
            settings.put("quarkus.mailer.password", Samples.PASSWORD);
        }
        SMTPServer server = SMTPServer.port(Loopback.freePort())
                .bindAddress(InetAddress.getLoopbackAddress())
                .hostName("localhost")
                .insertReceivedHeaders(false)
                .enableTLS(offersTls)
                .startTlsSocketFactory(certificate.tls())
                .authenticationHandlerFactory(
                        new EasyAuthenticationHandlerFactory((name, password, session) -> note("password", session)))
                .messageHandler((session, sender, recipient, bytes) -> note("mail", session))
                .build();
        server.start();
        try (SmtpConnection connection =
                Transports.to(server.getPort(), settings).connection()) {
            return connection.send(
                    "reader@example.test", Transports.message(Samples.TITLE, Samples.TEXT), Duration.ofSeconds(30));
        } finally {
            server.stop();
        }
    }

    private void note(String what, MessageContext session) {
        received.add(what + (((Session) session).isTLSStarted() ? " by TLS" : " in clear"));
    }
}

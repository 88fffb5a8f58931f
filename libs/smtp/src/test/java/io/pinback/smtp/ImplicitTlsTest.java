package io.pinback.smtp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** As on port 465, which a test cannot count on being allowed to bind. */
class ImplicitTlsTest extends TransportTest {

    private static Certificate certificate;

    @BeforeAll
    static void makeCertificate(@TempDir Path folder) throws Exception {
        certificate = Certificate.makeIn(folder);
    }

    @BeforeEach
    void listenWithTls() throws IOException {
        server.close();
        server = new StepwiseServer(certificate.tls().getServerSocketFactory());
        server.offer("AUTH PLAIN");
        usePassword();
        settings.put("quarkus.mailer.tls", "true");
        settings.remove("quarkus.mailer.start-tls");
    }

    @Test
    void mailIsSentAndRepliesAreRead() throws Exception {
        settings.putAll(certificate.trustingSettings());
        assertThat(send()).isEqualTo(new SendResult.Accepted());

        connection().close();
        server.answer("greeting", "421 Too many connections" + StepwiseServer.HANG_UP);
        assertThat(send()).isInstanceOf(SendResult.Throttled.class);
    }

    @Test
    void anUntrustedServerIsToldNothing() throws Exception {
        assertThat(send()).isInstanceOf(SendResult.LoginRefused.class);
        assertThat(server.commands).isEmpty();
    }

    @Test
    void aCertificateForAnotherNameIsNotTrusted() throws Exception {
        settings.putAll(certificate.trustingSettings());
        settings.put("quarkus.mailer.host", "127.0.0.1");
        assertThat(send()).isInstanceOf(SendResult.LoginRefused.class);
        assertThat(server.commands).isEmpty();
    }
}

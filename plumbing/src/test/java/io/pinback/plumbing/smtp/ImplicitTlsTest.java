package io.pinback.plumbing.smtp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** As on port 465, which a test cannot count on being allowed to bind. */
class ImplicitTlsTest extends TransportTest {

    private static final String STORE_PASSWORD = "only-for-this-test";

    private static Path store;
    private static SSLContext tls;

    @BeforeAll
    static void makeCertificate(@TempDir Path folder) throws Exception {
        store = folder.resolve("smtp.p12");
        List<String> keytool = new ArrayList<>();
        keytool.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        keytool.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=localhost"));
        keytool.addAll(List.of("-keystore", store.toString(), "-storepass", STORE_PASSWORD));
        assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();

        var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(KeyStore.getInstance(store.toFile(), STORE_PASSWORD.toCharArray()), STORE_PASSWORD.toCharArray());
        tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), null, null);
    }

    @BeforeEach
    void listenWithTls() throws IOException {
        server.close();
        server = new StepwiseServer(tls.getServerSocketFactory());
        server.offer("AUTH PLAIN");
        usePassword();
        settings.put("quarkus.mailer.tls", "true");
        settings.put("quarkus.mailer.start-tls", "REQUIRED");
    }

    @Test
    void mailIsSentAndRepliesAreRead() throws Exception {
        trustTheServer();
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
        trustTheServer();
        settings.put("quarkus.mailer.host", "127.0.0.1");
        assertThat(send()).isInstanceOf(SendResult.LoginRefused.class);
        assertThat(server.commands).isEmpty();
    }

    private void trustTheServer() {
        settings.put("quarkus.mailer.truststore.paths", store.toString());
        settings.put("quarkus.mailer.truststore.password", STORE_PASSWORD);
    }
}

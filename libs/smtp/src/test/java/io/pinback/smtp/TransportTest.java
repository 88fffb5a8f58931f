package io.pinback.smtp;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import javax.net.ServerSocketFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A server, and one connection to it that is made at the first send. */
abstract class TransportTest {

    static final Duration AMPLE = Duration.ofSeconds(30);

    final Map<String, String> settings = new HashMap<>();
    StepwiseServer server;
    private SmtpConnection connection;

    @BeforeEach
    void startServer() throws IOException {
        server = new StepwiseServer(ServerSocketFactory.getDefault());
    }

    @AfterEach
    void stop() throws IOException {
        connection().close();
        server.close();
    }

    /** Allows the login in the clear, since the server speaks no STARTTLS. */
    void usePassword() {
        settings.put("quarkus.mailer.start-tls", "OPTIONAL");
        settings.put("quarkus.mailer.username", "pinback");
        settings.put("quarkus.mailer.password", "hunter2");
    }

    SmtpConnection connection() {
        if (connection == null) {
            connection = Transports.to(server.port(), settings).connection();
        }
        return connection;
    }

    SendResult send() throws InterruptedException {
        return send(AMPLE);
    }

    SendResult send(Duration timeout) throws InterruptedException {
        return connection().send("reader@example.test", Transports.message("Hello", "One line\n.\nand more"), timeout);
    }
}

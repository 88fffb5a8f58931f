package io.pinback.system.faults;

import static io.pinback.system.harness.Patience.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.pinback.embedded.Loopback;
import io.pinback.embedded.ServiceProcess;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Stack;
import io.pinback.system.smtp.Accepted;
import io.pinback.system.smtp.MailKeys;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Both services against a provider that takes only tokens. It has a stack of its own, for annotation-service's settings. */
@Tag("faults")
class OAuthMailIT {
    private static final String MAILBOX = "pinback@example.test";
    private static final String SECRET = UUID.randomUUID().toString();

    private final Set<String> validLogins = ConcurrentHashMap.newKeySet();
    private HttpServer tokenServer;

    @BeforeEach
    void startTokenServer() throws IOException {
        tokenServer = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        tokenServer.createContext("/token", this::issueToken);
        tokenServer.start();
    }

    @AfterEach
    void stopTokenServer() {
        tokenServer.stop(0);
    }

    @Test
    void bothServicesLogInWithTokensReplaceRevokedOnesSignAndInsistOnTls(@TempDir Path folder) throws Exception {
        MailKeys keys = MailKeys.generate(folder);
        var settings = new HashMap<>(keys.settings());
        settings.remove("QUARKUS_MAILER_START_TLS");
        settings.put("QUARKUS_MAILER_FROM", "Acme, Inc. <" + MAILBOX + ">");
        settings.put("QUARKUS_MAILER_USERNAME", MAILBOX);
        settings.put(
                "PINBACK_MAIL_OAUTH_TOKEN_URL",
                Loopback.url(tokenServer.getAddress().getPort()) + "/token");
        settings.put("PINBACK_MAIL_OAUTH_CLIENT_ID", "pinback");
        settings.put("PINBACK_MAIL_OAUTH_CLIENT_SECRET", SECRET);
        settings.put("QUARKUS_LOG_CATEGORY__IO_QUARKUS_OIDC__LEVEL", "DEBUG");
        settings.put("PINBACK_DIGEST_WINDOW", "PT1S");
        settings.put("PINBACK_DIGEST_RETRY_MIN", "PT0.2S");

        try (var stack = new Stack("oauth-mail")) {
            var services = List.of(stack.addAnnotationService(settings), stack.addDigestService(settings));
            services.forEach(ServiceProcess::awaitReady);
            var review = new Review(stack);
            List<Person> author = review.authors(1);
            for (int round = 1; round <= 2; round++) {
                validLogins.clear();
                stack.smtp().startSecured(keys.serverTls(), (user, token) -> validLogins.contains(user + " " + token));
                causeADigestAndAnInvitation(review, author);
                int mails = 2 * round;
                await("a digest and an invitation")
                        .until(() -> stack.smtp().accepted().size() == mails);
            }

            for (Accepted accepted : stack.smtp().accepted()) {
                assertThat(accepted.mail().header("From")).isEqualTo("\"Acme, Inc.\" <" + MAILBOX + ">");
                assertThat(Dkim.verify(keys, accepted.mail().raw()).getDToken()).hasToString("example.test");
            }

            stack.smtp().close();
            stack.smtp().start();
            causeADigestAndAnInvitation(review, author);
            for (ServiceProcess service : services) {
                await("the refusal to go on without TLS")
                        .until(() -> Files.readString(service.log()).contains("STARTTLS"));
                assertThat(service.log()).content().doesNotContain(SECRET);
            }
            assertThat(stack.smtp().accepted()).hasSize(4);
        }
    }

    private static void causeADigestAndAnInvitation(Review review, List<Person> author) {
        review.resolveOneEach(author);
        review.project()
                .owner()
                .post("/projects/" + review.project().id() + "/invitations", Map.of("email", "invited@example.test"));
    }

    private void issueToken(HttpExchange exchange) throws IOException {
        try (exchange) {
            if (!new String(exchange.getRequestBody().readAllBytes(), UTF_8).contains("client_secret=" + SECRET)) {
                exchange.sendResponseHeaders(401, -1);
                return;
            }
            String token = UUID.randomUUID().toString();
            validLogins.add(MAILBOX + " Bearer " + token);
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody()
                    .write("{\"access_token\": \"%s\", \"expires_in\": 3600}"
                            .formatted(token)
                            .getBytes(UTF_8));
        }
    }
}

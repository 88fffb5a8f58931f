package io.pinback.smtp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.pinback.embedded.Loopback;
import io.vertx.core.http.HttpClientOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoginTest extends TransportTest {

    private final List<String> tokenRequests = new CopyOnWriteArrayList<>();
    private HttpServer tokenServer;
    private volatile int status = 200;
    private volatile String answer = "{\"access_token\": \"token-%d\", \"expires_in\": 3600}";

    @BeforeEach
    void startTokenServer() throws IOException {
        server.offer("AUTH XOAUTH2 PLAIN");
        tokenServer = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        tokenServer.createContext("/token", this::issueToken);
        tokenServer.createContext("/silent", exchange -> {});
        tokenServer.createContext("/endless", exchange -> exchange.sendResponseHeaders(200, 0));
        tokenServer.start();
    }

    @AfterEach
    void stopTokenServer() {
        tokenServer.stop(0);
    }

    @Test
    void aPasswordIsNeverOfferedAsAToken() throws Exception {
        usePassword();
        assertThat(send()).isEqualTo(new SendResult.Accepted());
        assertThat(logins()).containsExactly("PLAIN \0pinback\0hunter2");
    }

    @Test
    void oneTokenServesEveryConnectionWhileItIsFresh() throws Exception {
        useTokensFrom("/token");
        assertThat(send()).isEqualTo(new SendResult.Accepted());
        connection().close();
        assertThat(send()).isEqualTo(new SendResult.Accepted());

        assertThat(logins())
                .as(
                        "MailerSocketHook assumes that the mail client reads the password from its MailConfig at each login")
                .containsExactly(loginWith("token-1"), loginWith("token-1"));
        assertThat(tokenRequests).hasSize(1);
        assertThat(tokenRequests.get(0).split("&"))
                .containsExactlyInAnyOrder(
                        "grant_type=client_credentials",
                        "client_id=pinback",
                        "client_secret=s%26cret%7E",
                        "scope=mail");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "\"0\""})
    void aTokenThatRunsOutIsReplacedWithItsSession(String lifetime) throws Exception {
        useTokensFrom("/token");
        answer = answer.replace("3600", lifetime);
        send();
        send();
        assertThat(logins()).containsExactly(loginWith("token-1"), loginWith("token-2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"535 5.7.3 Authentication unsuccessful", "334 bm8="})
    void aRefusedTokenIsNotUsedAgain(String refusal) throws Exception {
        useTokensFrom("/token");
        server.answer("AUTH", refusal);
        assertThat(send()).isInstanceOf(SendResult.LoginRefused.class);

        server.answer("AUTH", "235 Welcome");
        assertThat(send()).isEqualTo(new SendResult.Accepted());
        assertThat(logins()).containsExactly(loginWith("token-1"), loginWith("token-2"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            401 | {"error": "invalid_client", "error_description": "s&cret~"} | invalid_client
            502 | <html>                                                      | the server cannot be reached, or answers with an HTTP error
            200 | {"token": "s&cret~"}                                        | the answer holds no token
            200 | s&cret~                                                     | the answer holds no token
            """)
    void withoutATokenTheLoginIsRefusedUntilThereIsOne(int failure, String body, String reason) throws Exception {
        useTokensFrom("/token");
        String token = answer;
        status = failure;
        answer = body;
        assertThat(send())
                .isEqualTo(new SendResult.LoginRefused(
                        Problem.of(Step.LOGIN, "no access token from PINBACK_MAIL_OAUTH_TOKEN_URL: " + reason)));

        status = 200;
        answer = token;
        assertThat(send()).isEqualTo(new SendResult.Accepted());
    }

    @Test
    void aTokenIsNotSentWithoutTlsUnlessASettingAllowsIt() throws Exception {
        useTokensFrom("/token");
        settings.remove("quarkus.mailer.start-tls");
        assertThat(send()).isInstanceOf(SendResult.LoginRefused.class);
        assertThat(server.commands).contains("EHLO localhost").noneMatch(line -> line.matches("(AUTH|MAIL).*"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/silent", "/endless"})
    void aSilentTokenServerKeepsToTheSendsTimeout(String path) throws Exception {
        useTokensFrom(path);
        assertThat(send(Duration.ofMillis(200)))
                .isEqualTo(new SendResult.LoginRefused(Problem.of(
                        Step.LOGIN, "no access token from PINBACK_MAIL_OAUTH_TOKEN_URL: no answer in time")));
        assertThat(server.connections).hasValue(0);
    }

    @Test
    void requestsThatHangDoNotUseUpTheConnectionsToTheTokenServer() throws Exception {
        useTokensFrom("/token");
        tokenServer.removeContext("/token");
        tokenServer.createContext("/token", exchange -> {});
        for (int request = 0; request <= HttpClientOptions.DEFAULT_MAX_POOL_SIZE; request++) {
            assertThat(send(Duration.ofMillis(50))).isInstanceOf(SendResult.LoginRefused.class);
        }

        tokenServer.removeContext("/token");
        tokenServer.createContext("/token", this::issueToken);
        assertThat(send()).isEqualTo(new SendResult.Accepted());
    }

    @Test
    void aTokenServerThatIsDownFailsOnlyTheSend() throws Exception {
        useTokensFrom("/token");
        settings.put("pinback.mail.oauth.token-url", Loopback.url(Loopback.freePort()) + "/token");
        assertThat(send())
                .isInstanceOfSatisfying(
                        SendResult.LoginRefused.class,
                        refused -> assertThat(refused.problem().summary()).contains("cannot be reached"));
    }

    @Test
    void tokensComeThroughTheJvmsProxy() throws Exception {
        useTokensFrom("/token");
        settings.put("pinback.mail.oauth.token-url", "HTTP://localhost:" + Loopback.freePort() + "/token");
        ProxySelector earlier = ProxySelector.getDefault();
        ProxySelector.setDefault(ProxySelector.of(tokenServer.getAddress()));
        try {
            assertThat(send()).isEqualTo(new SendResult.Accepted());
        } finally {
            ProxySelector.setDefault(earlier);
        }
    }

    @Test
    void withLoginsSwitchedOffNoTokenIsFetched() throws Exception {
        useTokensFrom("/token");
        settings.put("quarkus.mailer.login", "DISABLED");
        assertThat(send()).isEqualTo(new SendResult.Accepted());
        assertThat(tokenRequests).isEmpty();
    }

    private void useTokensFrom(String path) {
        settings.put("quarkus.mailer.start-tls", "OPTIONAL");
        settings.put("quarkus.mailer.username", "pinback@example.test");
        settings.put(
                "pinback.mail.oauth.token-url",
                "http://localhost:" + tokenServer.getAddress().getPort() + path);
        settings.put("pinback.mail.oauth.client-id", "pinback");
        settings.put("pinback.mail.oauth.client-secret", "s&cret~");
        settings.put("pinback.mail.oauth.scope", "mail");
    }

    private void issueToken(HttpExchange exchange) throws IOException {
        try (exchange) {
            tokenRequests.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody()
                    .write(answer.formatted(tokenRequests.size()).getBytes(UTF_8));
        }
    }

    private List<String> logins() {
        return server.commands.stream()
                .filter(command -> command.startsWith("AUTH"))
                .map(command -> command.split(" ", 3))
                .map(words -> words[1] + " " + new String(Base64.getDecoder().decode(words[2]), UTF_8))
                .toList();
    }

    private static String loginWith(String token) {
        return "XOAUTH2 user=pinback@example.test\1auth=Bearer " + token + "\1\1";
    }
}

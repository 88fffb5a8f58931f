package io.pinback.annotation.door.http;

import static io.pinback.annotation.support.Client.newPerson;
import static io.pinback.annotation.support.Client.refusal;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.RawBody;
import io.pinback.annotation.support.Team;
import io.pinback.embedded.Loopback;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.ValidatableResponse;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BodyLimitTest {
    private static final int MEGABYTE = 1024 * 1024;

    @Test
    void aChunkedMcpMessagePastTheLimitIsRefusedInWords() {
        ValidatableResponse answer =
                RawBody.chunked("application/json", new byte[34 * MEGABYTE]).send(Client.ADMIN, "POST", "/mcp");

        assertThat(refusal(answer, 413, "too_large")).contains("32 MB");
    }

    @Test
    void aLongMcpMessageArrivesOverHttp2AndAfterExpectContinue() throws Exception {
        String message = "{\"jsonrpc\": \"2.0\", \"id\": \"é\", \"method\": \"ping\"}" + " ".repeat(MEGABYTE);
        HttpRequest.Builder call = HttpRequest.newBuilder(
                        Loopback.url(RestAssured.port).resolve("/mcp"))
                .timeout(Duration.ofSeconds(30))
                .header("Authorization", "Bearer " + Client.ADMIN.token())
                .header("Accept", "application/json, text/event-stream");
        var client = HttpClient.newHttpClient();
        client.send(call.build(), BodyHandlers.discarding());
        call.POST(BodyPublishers.ofString(message));

        HttpResponse<String> overHttp2 = client.send(call.build(), BodyHandlers.ofString());
        HttpResponse<String> continued = client.send(
                call.version(HttpClient.Version.HTTP_1_1).expectContinue(true).build(), BodyHandlers.ofString());

        assertThat(overHttp2.version()).isEqualTo(HttpClient.Version.HTTP_2);
        assertThat(List.of(continued.body(), overHttp2.body()))
                .allSatisfy(answer -> assertThat(answer).contains("é", "result"));
    }

    @Test
    void aFileThatNobodyMaySendIsRefusedBeforeItComes() throws IOException {
        var team = new Team();
        long image = team.agent.read("/screenshots/" + team.screenshot).getLong("screenshot.viewports[0].id");
        String token = newPerson("Stranger").token();

        assertThat(answerToHeadersAlone("PUT /uploads/pbl_unknown", token)).contains(" 404 ");
        assertThat(answerToHeadersAlone("PUT /api/v1" + team.path + "/screenshot_images/" + image, token))
                .contains(" 404 ");
        assertThat(answerToHeadersAlone("POST " + team.path + "/screenshots", token))
                .contains(" 303 ");
        assertThat(answerToHeadersAlone("POST /sign-in", token)).contains(" 413 ");
    }

    @Test
    void aSignedOutVisitorCannotStreamAFileIntoAForm() {
        RawBody.chunked(RawBody.MULTIPART, RawBody.form(new byte[MEGABYTE / 4], "Title"))
                .send(Client.ADMIN, "POST", "/sign-in")
                .statusCode(413);
    }

    /** The status line that comes although the promised 20 MB never do. */
    private static String answerToHeadersAlone(String call, String token) throws IOException {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
            socket.setSoTimeout(30_000);
            String head = String.join(
                    "\r\n",
                    call + " HTTP/1.1",
                    "Host: pinback.test",
                    "Authorization: Bearer " + token,
                    "Content-Type: " + (call.startsWith("PUT") ? "image/png" : RawBody.MULTIPART),
                    "Content-Length: " + 20 * MEGABYTE,
                    "",
                    "");
            socket.getOutputStream().write(head.getBytes(US_ASCII));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII)).readLine();
        }
    }
}

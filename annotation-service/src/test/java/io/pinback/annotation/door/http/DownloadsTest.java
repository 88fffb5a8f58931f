package io.pinback.annotation.door.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pinback.annotation.platform.storage.Spool;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestDecks;
import io.pinback.annotation.support.TestImages;
import io.pinback.embedded.Loopback;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.Collections;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class DownloadsTest {
    private static final int PIECE = 256 * 1024;
    private static final Pattern EMBEDDED = Pattern.compile("data:image/png;base64,([^\"]*)");

    @Inject
    Spool spool;

    @ParameterizedTest
    @ValueSource(ints = {PIECE / 2, PIECE - 1, PIECE, PIECE + 1, 3 * PIECE})
    void anImageComesBackWholeWhereverItsLastPieceEnds(int size) {
        var team = new Team();
        byte[] image = pngOf(size);
        byte[] pasted = pngOf(size + 1);
        long screenshot = Client.idOf(team.agent.upload(image, "title", "Café", "page", "/café"), "screenshot_id");
        var stored = team.agent.read("/screenshots/" + screenshot);
        String thread = team.pin(team.reviewer, screenshot, "comment", "It’s 👍", "x_percent", 5, "y_percent", 5);
        long reply = team.agent
                .request()
                .multiPart("image", "a.png", pasted)
                .post(thread + "/images")
                .jsonPath()
                .getLong("comment.images[0].id");

        assertThat(download(team, team.path + "/screenshot_images/" + stored.getLong("screenshot.viewports[0].id")))
                .isEqualTo(image);
        assertThat(download(team, thread + "/images/" + reply)).isEqualTo(pasted);
        String review = team.agent
                .get("/pages/" + stored.getLong("screenshot.page_id") + "/export")
                .extract()
                .asString();
        assertThat(EMBEDDED.matcher(review)
                        .results()
                        .map(found -> Base64.getDecoder().decode(found.group(1))))
                .containsExactly(image, pasted);
        assertThat(review.strip()).contains("It’s 👍").endsWith("</section>");
    }

    @Test
    void aHeadGivesAnExportsSizeAndLeavesNoFile() {
        var team = new Team();
        String export = "/decks/%s/export?format=html"
                .formatted(TestDecks.publish(team.agent, team.path, "Long<p>" + "Größe ".repeat(PIECE / 4))
                        .required("deck_id"));

        String size = team.agent.request().head(export).header("Content-Length");

        assertThat(download(team, export)).hasSizeGreaterThan(PIECE).hasSize(Integer.parseInt(size));
        await().untilAsserted(() -> assertThat(spool.directory()).isEmptyDirectory());
    }

    @Test
    void aFileComesWholeOverHttp2() throws Exception {
        var team = new Team();
        byte[] image = pngOf(9 * PIECE + 1);
        long id = team.agent.upload(image, "title", "Café").extract().jsonPath().getLong("image.id");
        var request = HttpRequest.newBuilder(
                        Loopback.url(RestAssured.port).resolve("/api/v1" + team.path + "/screenshot_images/" + id))
                .header("Authorization", "Bearer " + team.agent.token())
                .build();

        HttpResponse<byte[]> answer = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofByteArray());

        assertThat(answer.version()).isEqualTo(HttpClient.Version.HTTP_2);
        assertThat(answer.body()).isEqualTo(image);
    }

    @Test
    void aDeckWithMoreLinksThanFitInMemoryIsExportedOnlyAsHtml() {
        var team = new Team();
        String[] slides = Collections.nCopies(11, "Größe").toArray(String[]::new);
        String draft = TestDecks.draft(
                team.agent, team.path, "links.html", TestDecks.html(slides).getBytes(UTF_8));
        team.agent.post(draft + "/read").statusCode(200);
        String linked = TestDecks.rendering("Größe")
                .replace("\"links\": [", "\"links\": [" + "{\"address\": \"#1\"},".repeat(3_000));
        for (int i = 1; i <= slides.length; i++) {
            team.agent.put(draft + "/slides/" + i, linked.getBytes(UTF_8)).statusCode(204);
        }
        String export =
                "/decks/%d/export?format=".formatted(Client.idOf(team.agent.post(draft + "/publish"), "deck_id"));

        assertThat(Client.refusal(team.agent.get(export + "pdf"), 413, "too_large"))
                .contains("30,000 links");
        assertThat(Client.refusal(team.agent.get(export + "pptx"), 413, "too_large"))
                .contains("30,000 links");
        team.agent.get(export + "html").statusCode(200);
    }

    private static byte[] download(Team team, String path) {
        return team.agent.get(path).statusCode(200).extract().asByteArray();
    }

    /** Decoders pass over what follows the image. */
    private static byte[] pngOf(int size) {
        byte[] file = new byte[size];
        new Random(size).nextBytes(file);
        byte[] png = TestImages.png(32, 20);
        System.arraycopy(png, 0, file, 0, png.length);
        return file;
    }
}

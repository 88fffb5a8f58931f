package io.pinback.annotation.review.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.annotation.support.App;
import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Mcp;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestDecks;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFPictureShape;
import org.apache.poi.xslf.usermodel.XSLFShape;
import org.apache.poi.xslf.usermodel.XSLFTextBox;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExportsTest {
    /** With more letters than one of the PDF's fonts holds. */
    private static final String MANY_LETTERS = IntStream.range(0, 250)
            .mapToObj(i -> Character.toString(0x4E00 + i))
            .collect(Collectors.joining());

    private Team team;
    private JsonNode published;

    @BeforeEach
    void publish() {
        team = new Team();
        published = TestDecks.publish(team.agent, team.path, "Café &lt;/script&gt; 😀", "שלום עולם", MANY_LETTERS);
    }

    @Test
    void aPdfHasAPageForEachSlideWithItsTextItsLinksAndItsRecipient() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(export("pdf&to=Zo%C3%AB"))) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(3);
            assertThat(new PDFTextStripper().getText(pdf))
                    .containsSubsequence("Café </script> 😀", "For Zoë", "שלום עולם", "For Zoë", MANY_LETTERS);
            assertThat(pdf.getPage(0).getAnnotations())
                    .extracting(link -> ((PDActionURI) ((PDAnnotationLink) link).getAction()).getURI())
                    .containsExactly("https://example.test/%C3%A4");
        }
    }

    @Test
    void aPptxHasTextBoxesOverItsArtwork() throws IOException {
        try (var show = new XMLSlideShow(new ByteArrayInputStream(export("pptx")))) {
            List<XSLFShape> shapes = show.getSlides().get(0).getShapes();

            assertThat(show.getSlides()).hasSize(3);
            assertThat(shapes).hasExactlyElementsOfTypes(XSLFPictureShape.class, XSLFTextBox.class);
            assertThat(((XSLFTextBox) shapes.get(1)).getText()).isEqualTo("Café </script> 😀");
        }
    }

    @Test
    void aReviewHoldsItsPicturesAndItsThreadsAsTextEvenOnARemovedSlide() {
        String thread = team.pin(
                team.reviewer,
                published.at("/slides/0/screenshot_id").asLong(),
                "comment",
                "**Bold** <script>",
                "x_percent",
                25,
                "y_percent",
                50);
        team.agent.post(thread + "/answer", "reply", "Done", "outcome", "fixed").statusCode(200);

        TestDecks.publish(team.agent, team.path, "שלום עולם", MANY_LETTERS);

        Document review = Jsoup.parse(new String(export("review"), UTF_8));

        assertThat(review.select("figure img").eachAttr("src"))
                .hasSize(3)
                .allMatch(address -> address.startsWith("data:image/png"));
        assertThat(review.select(".spot").attr("style")).startsWith("left: 25.0%; top: 50.0%");
        assertThat(review.select("article").text())
                .containsSubsequence(Samples.REVIEWER, "Bold <script>", Samples.AGENT, "Done");
        assertThat(review.select("script")).isEmpty();
    }

    @Test
    void theToolsLinkNeedsNoTokenAndEndsWithItsKey() {
        String link = linkFor(team.agent);

        Response download = Browser.SIGNED_OUT.get(link);
        team.owner.delete(team.path + "/agent_keys/" + team.agent.id()).statusCode(204);

        assertThat(download.header("Content-Disposition")).startsWith("attachment; filename=\"pitch.json\"");
        assertThat(download.jsonPath().getList("texts")).contains("שלום עולם");
        assertThat(Browser.SIGNED_OUT.get(link).statusCode()).isEqualTo(404);
    }

    @Test
    void anAppsLinkEndsWithItsGrant() {
        App app = App.named("Coder");
        Response tokens = app.connect(team.reviewer, "mcp_read", "");
        String link = linkFor(App.bearer(tokens));
        assertThat(Browser.SIGNED_OUT.get(link).statusCode()).isEqualTo(200);

        app.post("/oauth/revoke", "token", tokens.path("refresh_token"));

        assertThat(Browser.SIGNED_OUT.get(link).statusCode()).isEqualTo(404);
    }

    private String linkFor(Client caller) {
        return Client.local(Client.body(Mcp.raw(
                        caller,
                        "export_deck",
                        Map.of("deck_id", published.path("deck_id").asLong(), "format", "json")))
                .requiredAt("/result/structuredContent/url")
                .asText());
    }

    private byte[] export(String format) {
        return team.agent
                .request()
                .urlEncodingEnabled(false)
                .get("/decks/" + published.path("deck_id") + "/export?format=" + format)
                .then()
                .statusCode(200)
                .extract()
                .asByteArray();
    }
}

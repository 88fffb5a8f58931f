package io.pinback.annotation.content.deck;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Guests;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestDecks;
import io.pinback.annotation.support.TestImages;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DecksTest {
    private Team team;

    @BeforeEach
    void gather() {
        team = new Team();
    }

    @Test
    void feedbackStaysWithItsSlideWhenAnotherIsInsertedAndTheSameContentMakesNoVersion() {
        JsonNode first = publish("Welcome", "Revenue by quarter");
        String thread = team.pin(
                team.reviewer,
                first.at("/slides/1/screenshot_id").asLong(),
                "comment",
                "Which year?",
                "x_percent",
                10,
                "y_percent",
                12);

        JsonNode second = publish("Welcome", "Agenda", "Revenue by quarter 2026");
        JsonNode again = publish("Welcome", "Agenda", "Revenue by quarter 2026");

        assertThat(second.at("/slides/0/screenshot_id")).isEqualTo(first.at("/slides/0/screenshot_id"));
        assertThat(second.findValuesAsText("open_threads")).containsExactly("0", "0", "1");
        assertThat(List.of(again.path("version").asInt(), again.path("changed").asBoolean()))
                .containsExactly(2, false);
        await().untilAsserted(() -> assertThat(team.agent.read(thread).getString("latest.screenshot_id"))
                .isEqualTo(second.at("/slides/2/screenshot_id").asText()));
        team.agent
                .get(thread)
                .body(
                        "element.source",
                        equalTo("pitch.html:2:22"),
                        "page_name",
                        equalTo("Pitch · 3. Revenue by quarter 2026"));
        team.agent.get(pathOf(first) + "?version=1").body("slides.size()", equalTo(2), "deck.version", equalTo(2));
    }

    @Test
    void nothingShowsOfADeckThatIsBadOrUnfinished() throws IOException {
        String bad =
                TestDecks.draft(team.agent, team.path, "d.zip", zip("1.html", "<title>A</title>", "meta.json", "{"));
        String unfinished = TestDecks.draft(
                team.agent, team.path, "d.html", TestDecks.html("A", "B").getBytes(UTF_8));
        team.agent.post(unfinished + "/read").statusCode(200);
        team.agent
                .put(unfinished + "/slides/1", TestDecks.rendering("A").getBytes(UTF_8))
                .statusCode(204);

        assertThat(Client.invalid(team.agent.post(bad + "/read"))).startsWith("meta.json is not valid JSON");
        assertThat(Client.invalid(team.agent.put(unfinished + "/slides/2", "{\"picture\": \"AAAA\"}".getBytes(UTF_8))))
                .startsWith("picture must be a PNG of 1920");
        assertThat(Client.refusal(team.agent.post(unfinished + "/publish"), 409, "conflict"))
                .startsWith("Slide 2 has not been sent");
        team.agent.get(team.path + "/decks").body("pagination.total", equalTo(0));
        team.agent.get(team.path + "/pages").body("pages.name", equalTo(List.of(Samples.PAGE)));
    }

    @Test
    void theIndexGoesByDateAndLeavesOutPrivateDecks() throws IOException {
        publishWith("old", "{\"date\": \"2025-01-01\", \"tags\": [\"Sales\"], \"title\": \"<b>Old</b>\"}");
        publishWith("new", "{\"date\": \"2026-01-01\"}");
        JsonNode hidden = publishWith("hidden", "{\"visibility\": \"private\"}");
        Browser member = Browser.of(team.reviewer);

        assertThat(member.page(team.path + "/decks").select(".card .whole").eachText())
                .containsExactly("A", "<b>Old</b>");
        assertThat(member.page(team.path).select(".card")).hasSize(1);
        assertThat(member.page(pathOf(hidden)).select(".contents a")).hasSize(1);
        team.agent.get(team.path + "/decks?tag=sales").body("decks.slug", equalTo(List.of("old")));
        team.agent.get(team.path + "/decks?slug=hidden").body("decks.visibility", equalTo(List.of("private")));
    }

    @Test
    void everyFileIsSandboxedAtAnAddressThatEndsWithItsHoldersAccess() throws IOException {
        JsonNode deck = TestDecks.publish(
                team.agent,
                TestDecks.draft(
                        team.agent,
                        team.path,
                        "d.zip",
                        zip("é 1.html", "<title>A</title><img src='Logo.svg'>", "logo.svg", "<svg/>")));
        String frame = frameOf(Browser.of(team.reviewer), deck);
        String base = frame.substring(0, frame.lastIndexOf('/') + 1);

        assertThat(Browser.html(Browser.SIGNED_OUT.get(frame), 200)
                        .select("img")
                        .attr("src"))
                .isEqualTo(base + "logo.svg");
        for (String address : List.of(frame, base + "logo.svg", base + "missing.png")) {
            assertThat(Browser.SIGNED_OUT.get(address).header("Content-Security-Policy"))
                    .startsWith("sandbox allow-scripts; default-src " + Client.BASE_URL + base)
                    .doesNotContain("'self'", "same-origin");
        }
        assertThat(Browser.SIGNED_OUT.get("/exports/" + base.split("/", -1)[2]).statusCode())
                .isEqualTo(404);

        String owners = frameOf(Browser.of(team.owner), deck);
        team.owner.delete(team.path + "/members/" + team.reviewerMembership).statusCode(204);
        assertThat(List.of(
                        Browser.SIGNED_OUT.get(frame).statusCode(),
                        Browser.SIGNED_OUT.get(owners).statusCode()))
                .containsExactly(404, 200);
        Rows.change("update deck_pass set expires_at = now() where person_id = ?", team.owner.id());
        assertThat(Browser.SIGNED_OUT.get(owners).statusCode()).isEqualTo(404);
    }

    @Test
    void aShareLinkCoversItsDeckAloneAndNamesItsRecipient() {
        JsonNode deck = publish("Welcome", "Revenue");
        String link = Guests.link(
                team.owner,
                team.path,
                "can",
                "comment",
                "deck_id",
                deck.path("deck_id").asLong());
        String locked = Guests.link(
                team.owner,
                team.path,
                "can",
                "view",
                "deck_id",
                deck.path("deck_id").asLong(),
                "password",
                "secret");
        String slide = "/screenshots/" + deck.at("/slides/0/screenshot_id");

        Document offer = Browser.SIGNED_OUT.page(link + "?to=%3Ci%3EAcme");
        Response entered = Browser.SIGNED_OUT.post(
                link, "name", "Client", "to", offer.select("[name=to]").val());
        Browser guest = Browser.after(entered);

        assertThat(offer.select("[property=og:title]").attr("content")).isEqualTo("Pitch");
        assertThat(Browser.SIGNED_OUT
                        .get(Client.local(offer.select("[property=og:image]").attr("content")))
                        .contentType())
                .isEqualTo("image/png");
        assertThat(Browser.SIGNED_OUT.page(locked).html()).doesNotContain("Pitch");
        assertThat(Browser.SIGNED_OUT.get(locked + "/cover.png").statusCode()).isEqualTo(404);
        assertThat(guest.page(entered.header("Location")).select(".recipient").text())
                .isEqualTo("For <i>Acme");
        assertThat(Stream.of(
                                slide,
                                pathOf(deck) + "/export?format=pdf",
                                pathOf(deck) + "/export?format=review",
                                "/screenshots/" + team.screenshot)
                        .map(path -> guest.get(path).statusCode()))
                .containsExactly(200, 200, 404, 404);
        assertThat(Guests.enter(Guests.link(team.owner, team.path, "can", "comment"))
                        .get(slide)
                        .statusCode())
                .isEqualTo(404);
    }

    @Test
    void anImageRequestOpensAThreadAndItsImageShowsAtOnceAndOutlastsAVersion() {
        String deck = pathOf(publish("Welcome", "Revenue" + TestDecks.PLACEHOLDER));
        JsonPath request = team.agent.read(deck).setRootPath("image_requests[0]");
        String thread = "/annotations/" + request.getLong("annotation_id");
        String image = deck + "/image_requests/" + request.getLong("id") + "/image";
        team.agent
                .get(thread)
                .body(
                        "comment",
                        equalTo("Image wanted: `Revenue chart`, 400 × 200. Choose Replace to add one."),
                        "type",
                        equalTo("region"));
        team.agent.get(deck + "/readiness").body("blockers.kind", equalTo(List.of("image_request")));

        byte[] given = TestImages.png(80, 40);
        team.reviewer.put(image, given).statusCode(200);

        team.agent.get(thread).body("status", equalTo("resolved"));
        assertThat(team.agent.get(image).extract().asByteArray()).isEqualTo(given);
        JsonNode next = publish("Welcome", "Agenda", "Revenue 2026" + TestDecks.PLACEHOLDER);
        team.agent.get(deck + "/readiness").body("status", equalTo("ready_for_approval"));
        BufferedImage slide = TestImages.decode(team.agent
                .get(team.path + "/screenshot_images/" + next.at("/slides/2/image_id"))
                .extract()
                .asByteArray());
        assertThat(slide.getRGB(1010, 510)).isEqualTo(TestImages.decode(given).getRGB(2, 2));
        String shown = Browser.html(Browser.SIGNED_OUT.get(frameOf(Browser.of(team.owner), next)), 200)
                .select("img[alt=Revenue chart]")
                .attr("src");
        assertThat(Browser.SIGNED_OUT.get(shown).asByteArray()).isEqualTo(given);
    }

    @Test
    void whenOneOfTwoLikeRequestsHasBeenPulledTheOtherKeepsItsThreadAndGetsNoImage() throws IOException {
        String deck = pathOf(publish("Welcome", "Team" + TestDecks.PLACEHOLDER + TestDecks.PLACEHOLDER));
        List<Integer> ids = team.agent.read(deck).getList("image_requests.id");
        byte[] given = TestImages.png(8, 8);
        team.reviewer
                .put(deck + "/image_requests/" + ids.get(0) + "/image", given)
                .statusCode(200);

        String pulled = TestDecks.html("Welcome", "Team<img src=a.png>" + TestDecks.PLACEHOLDER);
        TestDecks.publish(
                team.agent,
                TestDecks.draft(
                        team.agent,
                        team.path,
                        "pitch.zip",
                        zip("pitch.html", pulled, "a.png", new String(given, ISO_8859_1))));

        team.agent
                .get(deck)
                .body(
                        "image_requests.id",
                        equalTo(List.of(ids.get(1))),
                        "image_requests.filled",
                        equalTo(List.of(false)),
                        "deck.open_threads",
                        equalTo(1));
    }

    @Test
    void aCopyThatCouldNotBeFetchedThisTimeMakesNoVersionAndANewOneDoes() throws IOException {
        String[] bundled = {"1.html", "<title>A</title>", ".linked/font.css", "a {}"};

        assertThat(Stream.of(zip("1.html", bundled[1]), zip(bundled), zip("1.html", bundled[1]))
                        .map(zip -> TestDecks.publish(team.agent, TestDecks.draft(team.agent, team.path, "d.zip", zip))
                                .path("version")
                                .asInt()))
                .containsExactly(1, 2, 2);
    }

    @Test
    void aRequestThatTheDeckDropsIsResolved() {
        String deck = pathOf(publish("Welcome", "Revenue" + TestDecks.PLACEHOLDER));
        String thread = "/annotations/" + team.agent.read(deck).getLong("image_requests[0].annotation_id");
        team.agent.get(thread).body("status", equalTo("open"));

        publish("Welcome", "Revenue");

        team.agent
                .get(thread)
                .body(
                        "status",
                        equalTo("resolved"),
                        "comments.body",
                        equalTo(List.of("The slide no longer asks for this image.")));
        team.agent.get(deck + "/readiness").body("status", equalTo("ready_for_approval"));
    }

    @Test
    void slidesGoOnlyWithTheirDeck() {
        JsonNode deck = publish("Welcome", "Revenue" + TestDecks.PLACEHOLDER);

        team.owner.delete("/screenshots/" + deck.at("/slides/0/screenshot_id")).statusCode(409);
        team.owner.delete("/pages/" + deck.at("/slides/0/page_id")).statusCode(409);
        team.owner.delete(pathOf(deck)).statusCode(204);

        team.agent.get(team.path + "/annotations").body("pagination.total", equalTo(0));
        team.agent.get(team.path + "/pages").body("pages.size()", equalTo(1));
        publish("Welcome", "Revenue" + TestDecks.PLACEHOLDER);
        team.owner.delete(team.path).statusCode(204);
    }

    private JsonNode publish(String... slides) {
        return TestDecks.publish(team.agent, team.path, slides);
    }

    private JsonNode publishWith(String slug, String meta) throws IOException {
        return TestDecks.publish(
                team.agent,
                TestDecks.draft(
                        team.agent, team.path, slug + ".zip", zip("1.html", "<title>A</title>", "meta.json", meta)));
    }

    private static String pathOf(JsonNode published) {
        return "/decks/" + published.path("deck_id");
    }

    private static String frameOf(Browser browser, JsonNode deck) {
        return browser.page(pathOf(deck)).select("[data-frame]").last().attr("data-frame");
    }

    private static byte[] zip(String... pathsAndContents) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < pathsAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry(pathsAndContents[i]));
                zip.write(pathsAndContents[i + 1].getBytes(ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }
}

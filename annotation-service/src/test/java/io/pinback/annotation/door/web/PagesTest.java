package io.pinback.annotation.door.web;

import static io.pinback.annotation.support.Browser.html;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestImages;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.builder.MultiPartSpecBuilder;
import io.restassured.response.Response;
import java.util.List;
import java.util.Locale;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class PagesTest {
    private static final String MARKUP = "\"'></textarea></title><blink>{cdi:visitor}";

    private Team team;
    private Browser owner;

    @BeforeEach
    void gather() {
        team = new Team();
        owner = Browser.of(team.owner);
    }

    @Test
    void usersTextStaysTextAndNoPageNeedsInlineScriptOrStyle() {
        team.owner.patch("/me", "name", MARKUP).statusCode(200);
        team.owner.patch(team.path, "name", MARKUP).statusCode(200);
        team.owner.post("/me/tokens", "name", MARKUP).statusCode(201);
        var upload = team.owner.upload(
                TestImages.png(40, 40), "project_id", team.project, "title", MARKUP + "!", "page", MARKUP);
        long screenshot = Client.idOf(upload, "screenshot_id");
        String thread = team.pin(team.owner, screenshot, "comment", MARKUP, "x_percent", 1, "y_percent", 1);
        team.newKey(MARKUP)
                .post(thread + "/answer", "reply", MARKUP, "outcome", "fixed")
                .statusCode(200);

        for (String path : List.of(
                "/",
                "/settings",
                "/settings/tokens",
                team.path,
                team.path + "/code",
                team.path + "/snapshots",
                team.path + "/members",
                team.path + "/keys",
                team.path + "/settings",
                "/pages/" + Client.idOf(upload, "page_id"),
                "/screenshots/" + screenshot + "?compare=" + team.screenshot)) {
            Response answer = owner.get(path);
            Document page = html(answer, 200);
            assertThat(page.text()).as(path).contains(MARKUP);
            assertThat(page.select("blink, script:not([src^=/]), style, [style], [^on]"))
                    .as(path)
                    .isEmpty();
            assertThat(answer.header("Content-Security-Policy"))
                    .contains("default-src 'self'")
                    .doesNotContain("unsafe");
            assertThat(answer.header("Cache-Control")).isEqualTo("no-store");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/no-such-page, 404, Nothing is at this address.",
        "/projects/shop, 404, Nothing is at this address.",
        "/screenshots/99999999999, 404, There is no screenshot 99999999999 that you can reach.",
        "/sign-out, 405, does not take that method",
        "/screenshots/ID?viewport=watch, 422, Viewport must be one of",
        "/screenshots/ID?from=-1, 422, must be from 0",
        "/screenshots/ID?compare=x, 422, Compare must be a whole number."
    })
    void aRefusalIsAPageThatNamesTheCause(String path, int status, String cause) {
        Response answer = owner.get(path.replace("ID", String.valueOf(team.screenshot)));

        assertThat(html(answer, status).text()).contains(cause).doesNotContain("project_id", "API");
    }

    @Test
    void aPagesCardCountsOpenThreadsOfAllVersionsAndLeadsToTheLatest() {
        team.pin(team.reviewer, "Open");
        team.agent.post(team.pin(team.reviewer, "Resolved") + "/resolve").statusCode(200);

        String latest = upload(Samples.PAGE.toUpperCase(Locale.ROOT), TestImages.png(60, 60))
                .header("Location");

        var card = owner.page(team.path).selectFirst(".card");
        assertThat(card.text()).contains(Samples.PAGE, "1 open", "2 versions");
        assertThat(card.select("a").attr("href")).isEqualTo(latest);
        assertThat(owner.page(latest).select(".elsewhere").text()).isEqualTo("Version 1 has 1 open thread");
    }

    @Test
    void anUploadKeepsItsPagesNameAndAFileThatIsNoImageMakesNothing() {
        assertThat(html(upload("Notes", "not an image".getBytes(UTF_8)), 422).text())
                .contains("PNG");
        upload("Café 購入", TestImages.png(60, 60));
        upload("404", TestImages.png(60, 60));

        assertThat(owner.page(team.path).select(".card .whole").eachText())
                .containsExactlyInAnyOrder(Samples.PAGE, "Café 購入", "404");
    }

    @Test
    void aKeptImageIsShownAgainOnlyToAMember() {
        Browser reviewer = Browser.of(team.reviewer);
        String image = reviewer.page("/screenshots/" + team.screenshot)
                .select(".sheet img")
                .attr("src");
        Response first = reviewer.get(image);
        assertThat(first.asByteArray()).isEqualTo(TestImages.png(800, 600));
        assertThat(first.header("Cache-Control")).isEqualTo("private, no-cache");
        var again = reviewer.request().header("If-None-Match", first.header("ETag"));
        assertThat(again.get(image).statusCode()).isEqualTo(304);

        team.owner.delete(team.path + "/members/" + team.reviewerMembership).statusCode(204);

        assertThat(again.get(image).statusCode()).isEqualTo(404);
    }

    @Test
    void aNewKeyIsShownOnceInTheSetUpLinesAndStopsWhenRevoked() {
        Document made = html(owner.post(team.path + "/keys", "name", "Night shift"), 200);
        var key = new Client(made.select(".notice code").text(), 0, null);
        assertThat(made.text())
                .contains("pinback " + Client.BASE_URL + "/mcp --header \"Authorization: Bearer " + key.token());
        key.get("/projects").statusCode(200);

        Document later = owner.page(team.path + "/keys");
        assertThat(later.html()).doesNotContain(key.token());
        var row = later.selectFirst(".list li:contains(Night shift)");
        assertThat(row.text()).contains("last used");

        owner.post(row.select("form").attr("action"));
        key.get("/projects").statusCode(401);
    }

    private Response upload(String page, byte[] image) {
        return owner.request()
                .multiPart("image", "capture.png", image)
                .multiPart(new MultiPartSpecBuilder(page)
                        .controlName("page")
                        .charset(UTF_8)
                        .build())
                .post(team.path + "/screenshots");
    }
}

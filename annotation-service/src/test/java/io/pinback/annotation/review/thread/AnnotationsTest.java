package io.pinback.annotation.review.thread;

import static io.pinback.annotation.support.Client.ADMIN;
import static io.pinback.annotation.support.Client.idOf;
import static io.pinback.annotation.support.Client.invalid;
import static io.pinback.annotation.support.Client.local;
import static io.pinback.annotation.support.Client.newPerson;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Events;
import io.pinback.annotation.support.StatementCounter;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestImages;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.awt.image.BufferedImage;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class AnnotationsTest {

    Team team;
    String pins;

    @BeforeEach
    void gather() {
        team = new Team();
        pins = "/screenshots/" + team.screenshot + "/annotations";
    }

    @Test
    void anAnnotationHasTheShapeThatClientsRead() {
        String path = team.pin(
                team.reviewer,
                team.screenshot,
                "comment",
                "Cramped",
                "x_percent",
                25,
                "y_percent",
                25,
                "width_percent",
                50,
                "height_percent",
                12.5);
        team.agent.post(path + "/comments", "body", "Looking").statusCode(201);

        JsonPath read = team.agent.read(path);

        assertThat(read.getMap("$"))
                .containsEntry("screenshot_id", (int) team.screenshot)
                .containsEntry("viewport", "desktop")
                .containsEntry("type", "region")
                .containsEntry(
                        "coordinates",
                        Map.of("x_percent", 25f, "y_percent", 25f, "width_percent", 50f, "height_percent", 12.5f))
                .containsEntry("comment", "Cramped")
                .containsEntry("status", "open")
                .containsEntry("author", team.reviewer.email())
                .containsEntry("comments_count", 1)
                .containsEntry("screenshot_status", "ready")
                .containsEntry("mime_type", "image/png");
        assertThat(Instant.parse(read.getString("created_at"))).isBeforeOrEqualTo(Instant.now());
        assertThat(read.getMap("comments[0]"))
                .containsEntry("annotation_id", (int) Team.idIn(path))
                .containsEntry("action", "comment")
                .containsEntry("body", "Looking")
                .containsEntry("author", Samples.AGENT)
                .containsKeys("id", "created_at");
        BufferedImage crop = TestImages.decode(Base64.getDecoder().decode(read.getString("cropped_image_base64")));
        assertThat(List.of(crop.getWidth(), crop.getHeight())).containsExactly(500, 175);
    }

    @Test
    void aPointHasNullWidthAndHeight() {
        assertThat(team.agent.read(team.pin(team.reviewer, "Here")).getMap("coordinates"))
                .containsEntry("width_percent", null)
                .containsEntry("height_percent", null);
    }

    @Test
    void anyTextComesBackTheSame() {
        String text = " <script>alert(1)</script> {inject:x} '; drop table entry;-- 👩‍👩‍👧 שלום\r\nsecond line\n";

        assertThat(team.agent.read(team.pin(team.reviewer, text)).getString("comment"))
                .isEqualTo(text);
    }

    @Test
    void theLimitOnTextCountsCharactersNotCodeUnits() {
        team.pin(team.reviewer, "😀".repeat(5_000));

        assertThat(invalid(team.reviewer.post(pins, "comment", "x".repeat(5_001), "x_percent", 1, "y_percent", 1)))
                .isEqualTo("comment is too long: 5001 characters, and the limit is 5000.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"comment": "a\\u0000b", "x_percent": 1, "y_percent": 1}                                    | comment must not contain a NUL
            {"comment": "a\\ud800b", "x_percent": 1, "y_percent": 1}                                    | comment contains half
            {"comment": " ", "x_percent": 1, "y_percent": 1}                                            | comment must not be blank
            {"comment": ["a"], "x_percent": 1, "y_percent": 1}                                          | comment must be text
            {"x_percent": 1, "y_percent": 1}                                                            | comment is required
            {"comment": "a", "y_percent": 1}                                                            | x_percent is required
            {"comment": "a", "x_percent": "left", "y_percent": 1}                                       | x_percent must be a number
            {"comment": "a", "x_percent": "NaN", "y_percent": 1}                                        | x_percent must be from 0 to 100
            {"comment": "a", "x_percent": 1, "y_percent": 100.1}                                        | y_percent must be from 0 to 100
            {"comment": "a", "x_percent": 90, "y_percent": 1, "width_percent": 11, "height_percent": 1} | outside the image: x_percent plus width_percent
            {"comment": "a", "x_percent": 1, "y_percent": 1, "width_percent": 5}                        | height_percent must be above 0
            {"comment": "a", "x_percent": 1, "y_percent": 1, "viewport": "mobile"}                      | this screenshot's: desktop
            {"comment": "a", "x_percent": 1, "y_percent": 1, "project_id": "shop"}                      | project_id must be a whole number
            {"comment": "a",                                                                            | not valid JSON
            [1]                                                                                         | must be a JSON object
            """)
    void badInputIsNamed(String body, String cause) {
        assertThat(invalid(team.reviewer
                        .request()
                        .contentType("application/json")
                        .body(body)
                        .post(pins)
                        .then()))
                .contains(cause);
    }

    @Test
    void listsAreOldestFirstFilteredAndPaged() {
        List<String> made = Stream.of("a", "b", "c", "d")
                .map(text -> team.pin(team.reviewer, text))
                .toList();
        team.agent.post(made.get(1) + "/resolve").statusCode(200);
        long other =
                idOf(team.agent.upload(TestImages.png(40, 40), "title", "Cart", "viewport", "mobile"), "screenshot_id");
        team.pin(
                team.reviewer,
                other,
                "comment",
                "e",
                "x_percent",
                1,
                "y_percent",
                1,
                "width_percent",
                9,
                "height_percent",
                9);
        long cart = team.agent.read("/screenshots/" + other).getLong("screenshot.page_id");

        JsonPath page = team.agent.read(pins + "?status=open&limit=2&offset=1");

        assertThat(page.getList("annotations.comment")).containsExactly("c", "d");
        assertThat(page.getMap("pagination")).isEqualTo(Map.of("total", 3, "limit", 2, "offset", 1));
        assertThat(team.agent.read(pins + "?limit=500").getInt("pagination.limit"))
                .isEqualTo(100);
        for (String filter : List.of("type=region", "viewport=mobile", "page_id=" + cart)) {
            assertThat(team.agent.read(team.path + "/annotations?" + filter).getList("annotations.comment"))
                    .containsExactly("e");
        }
        assertThat(invalid(team.agent.get(pins + "?limit=many"))).isEqualTo("limit must be a whole number.");
        assertThat(invalid(team.agent.get(pins + "?offset=-1"))).startsWith("offset must be");
        assertThat(invalid(team.agent.get(pins + "?status=done"))).isEqualTo("status must be one of: open, resolved.");
    }

    @Test
    void noListMakesAQueryForEachRow() {
        String thread = team.pin(team.reviewer, "First");
        team.agent.post(thread + "/comments", "body", "First").statusCode(201);
        List<String> lists = List.of(
                "/projects",
                pins,
                thread,
                team.path + "/annotations",
                team.path + "/screenshots",
                team.path + "/pages",
                team.path + "/members");
        List<Long> before = lists.stream().map(this::statementsFor).toList();

        // More than Hibernate fetches in one batch, which would hide lazy loading.
        for (int i = 0; i < 18; i++) {
            Client person = newPerson("Person " + i);
            team.add(person);
            team.pin(person, "More");
            person.post(thread + "/comments", "body", "More").statusCode(201);
            long shot = idOf(team.agent.upload(TestImages.png(20, 20), "title", "Page " + i), "screenshot_id");
            team.pin(team.newKey("Key " + i), shot, "comment", "More", "x_percent", 1, "y_percent", 1);
            team.owner.post("/projects", "name", "Project " + i).statusCode(201);
        }

        assertThat(before).allMatch(count -> count > 0);
        assertThat(lists.stream().map(this::statementsFor)).containsExactlyElementsOf(before);
    }

    @Test
    void aThumbnailNeedsNoSignInAndEndsWithItsAuthorsAccess() {
        team.agent.post(team.pin(team.reviewer, "Here") + "/resolve").statusCode(200);
        String thumbnail = local(Events.about(team.reviewer).get(0).getString("data.annotation.thumbnail_url"));

        BufferedImage picture = TestImages.decode(given().get(thumbnail)
                .then()
                .statusCode(200)
                .contentType("image/png")
                .extract()
                .asByteArray());
        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(240, 160);

        ADMIN.patch("/users/" + team.reviewer.id(), "disabled", true).statusCode(200);
        given().get(thumbnail).then().statusCode(404);
        ADMIN.patch("/users/" + team.reviewer.id(), "disabled", false).statusCode(200);
        given().get(thumbnail).then().statusCode(200);
        team.owner.delete(team.path + "/members/" + team.reviewerMembership).statusCode(204);
        given().get(thumbnail).then().statusCode(404);
        given().get("/thumbnails/1.png").then().statusCode(404);
    }

    private long statementsFor(String path) {
        return StatementCounter.during(() -> team.owner.get(path).statusCode(200));
    }
}

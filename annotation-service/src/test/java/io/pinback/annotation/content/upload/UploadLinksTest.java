package io.pinback.annotation.content.upload;

import static io.pinback.annotation.support.Client.invalid;
import static io.pinback.annotation.support.Client.local;
import static io.pinback.annotation.support.Client.refusal;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.RawBody;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestImages;
import io.pinback.annotation.support.Together;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UploadLinksTest {
    private static final byte[] IMAGE = TestImages.png(64, 40);

    @Inject
    Jdbi jdbi;

    private Team team;
    private JsonPath announced;

    @BeforeEach
    void announceThree() {
        team = new Team();
        announced = announce("desktop", "tablet", "mobile")
                .statusCode(201)
                .extract()
                .jsonPath();
    }

    @Test
    void theScreenshotIsReadyOnceEveryViewportHasArrived() {
        String screenshot = "/screenshots/" + announced.getLong("screenshot_id");
        assertThat(team.agent.read(team.path + "/screenshots?status=pending").getList("screenshots"))
                .hasSize(1);
        refusal(
                team.reviewer.post(
                        screenshot + "/annotations",
                        "comment",
                        "Early",
                        "x_percent",
                        1,
                        "y_percent",
                        1,
                        "viewport",
                        "mobile"),
                409,
                "conflict");

        Together.run(3, i -> put(i, IMAGE).statusCode(200));

        JsonPath read = team.agent.read(screenshot);
        assertThat(read.getString("screenshot.status")).isEqualTo("ready");
        assertThat(read.getList("screenshot.viewports.viewport")).containsExactly("desktop", "tablet", "mobile");
        assertThat(invalid(team.reviewer.post(
                        screenshot + "/annotations", "comment", "Where?", "x_percent", 1, "y_percent", 1)))
                .contains("viewport");
    }

    @Test
    void aLinkTakesOneFileHoweverManyRace() {
        List<Integer> statuses = Together.run(5, i -> put(0, IMAGE).extract().statusCode());

        assertThat(statuses).containsExactlyInAnyOrder(200, 404, 404, 404, 404);
    }

    @Test
    void aLinkWorksWithItsTokenAsTheBearerWhichOpensNothingElse() {
        var holder = new Client(announced.getString("uploads[0].token"), 0, null);

        refusal(holder.get("/projects"), 401, "unauthorized");
        holder.request()
                .basePath("")
                .contentType("image/png")
                .body(IMAGE)
                .put(link(0))
                .then()
                .statusCode(200);
    }

    @Test
    void aFileLabelledAsAFormIsTakenAsItIs() {
        RawBody.chunked("application/x-www-form-urlencoded", IMAGE)
                .send(team.agent, "PUT", link(0))
                .statusCode(200);
    }

    @Test
    void aRefusedFileLeavesTheLinkUsable() {
        assertThat(invalid(put(0, new byte[0]))).contains("empty");
        put(0, IMAGE).statusCode(200);
    }

    @Test
    void aLinkEndsAfterTenMinutes() {
        String age =
                "update image set upload_expires_at = upload_expires_at - interval '5 minutes' where screenshot_id = ?";
        Rows.change(age, announced.getLong("screenshot_id"));
        put(0, IMAGE).statusCode(200);

        Rows.change(age, announced.getLong("screenshot_id"));
        assertThat(refusal(put(1, IMAGE), 404, "not_found")).contains("ten minutes");
    }

    @Test
    void eachViewportIsNamedOnce() {
        assertThat(invalid(announce("mobile", "Mobile"))).contains("each once");
        assertThat(invalid(announce())).contains("one to three");
    }

    private ValidatableResponse announce(String... viewports) {
        return team.agent.post(
                team.path + "/screenshot_uploads",
                "title",
                "Home",
                "viewports",
                Stream.of(viewports)
                        .map(viewport -> Map.of("viewport", viewport))
                        .toList());
    }

    private ValidatableResponse put(int upload, byte[] file) {
        return given().contentType(ContentType.BINARY)
                .body(file)
                .put(link(upload))
                .then();
    }

    private String link(int upload) {
        return local(announced.getString("uploads[" + upload + "].upload_url"));
    }
}

package io.pinback.annotation.content.upload;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestImages;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExpiredUploadsTest {
    @Inject
    ExpiredUploads expired;

    private Team team;
    private JsonPath announced;
    private String screenshot;

    @BeforeEach
    void announceASecondVersion() {
        team = new Team();
        List<Map<String, String>> viewports = List.of(Map.of("viewport", "desktop"), Map.of("viewport", "mobile"));
        announced = team.agent
                .post(
                        team.path + "/screenshot_uploads",
                        "title",
                        "Second",
                        "page_name",
                        Samples.PAGE,
                        "viewports",
                        viewports)
                .statusCode(201)
                .extract()
                .jsonPath();
        screenshot = "/screenshots/" + announced.getLong("screenshot_id");
    }

    @Test
    void aVersionWithNoImageFailsWithItsLinksAndIsNeverTheLatest() {
        expired.failAll();
        assertThat(status()).isEqualTo("pending");
        assertThat(linksOn(team.path))
                .contains("/screenshots/" + team.screenshot)
                .doesNotContain(screenshot);

        expire();

        assertThat(status()).isEqualTo("failed");
        assertThat(linksOn(team.path))
                .contains("/screenshots/" + team.screenshot)
                .doesNotContain(screenshot);
        assertThat(linksOn("/screenshots/" + team.screenshot)).noneMatch(link -> link.startsWith(screenshot + "?"));
        assertThat(Browser.of(team.owner).page(screenshot).text()).contains("never arrived");
    }

    @Test
    void theViewportThatDidArriveStays() {
        given().body(TestImages.png(8, 8))
                .put(Client.local(announced.getString("uploads[0].upload_url")))
                .then()
                .statusCode(200);

        expire();

        assertThat(team.agent.read(screenshot).getList("screenshot.viewports.status"))
                .containsExactly("ready", "failed");
        assertThat(linksOn(team.path)).contains(screenshot);
    }

    @Test
    void aCallerWithATokenCanStillSendTheImages() {
        expire();

        for (long image : team.agent.read(screenshot).getList("screenshot.viewports.id", Long.class)) {
            team.agent
                    .put(team.path + "/screenshot_images/" + image, TestImages.png(8, 8))
                    .statusCode(200);
        }

        assertThat(status()).isEqualTo("ready");
    }

    private void expire() {
        Rows.change(
                "update image set upload_expires_at = upload_expires_at - interval '10 minutes' where screenshot_id = ?",
                announced.getLong("screenshot_id"));
        expired.failAll();
    }

    private String status() {
        return team.agent.read(screenshot).getString("screenshot.status");
    }

    private List<String> linksOn(String page) {
        return Browser.of(team.owner).page(page).select("a").eachAttr("href");
    }
}

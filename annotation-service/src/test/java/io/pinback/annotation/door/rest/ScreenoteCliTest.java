package io.pinback.annotation.door.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Manifests;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestImages;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each API call of Screenote's command line, with every argument that it can send, in the place where it sends it. */
@QuarkusTest
class ScreenoteCliTest {
    private static final byte[] PNG = TestImages.png(8, 8);

    private Team team;

    @BeforeEach
    void makeTeam() {
        team = new Team();
    }

    @Test
    void itManagesProjectsAndScreenshots() {
        postForm("/projects", "name", Samples.PROJECT).statusCode(201);
        team.owner.get("/projects").statusCode(200);
        team.owner.get(team.path + "/pages").statusCode(200);
        long page = Client.idOf(
                team.owner.upload(PNG, "title", Samples.TITLE, "page", Samples.PAGE, "project_id", team.project),
                "page_id");

        assertThat(read(team.path + "/screenshots?limit=50&offset=1&status=ready&page_id=" + page)
                        .required("screenshots"))
                .hasSize(1);
    }

    @Test
    void itReadsAndAnswersFeedback() {
        String thread = team.pin(team.reviewer, Samples.TEXT);
        String filters = "?limit=50&offset=0&status=open&viewport=desktop&project_id=" + team.project;

        assertThat(read("/screenshots/" + team.screenshot + "/annotations" + filters)
                        .required("annotations"))
                .hasSize(1);
        postForm(thread + "/comments", "body", Samples.TEXT, "project_id", team.project)
                .statusCode(201);
        postForm(thread + "/resolve", "comment", Samples.TEXT, "project_id", team.project)
                .statusCode(200);
        assertThat(read(thread + "?project_id=" + team.project)
                        .required("status")
                        .asText())
                .isEqualTo("resolved");
    }

    @Test
    void itPublishesASnapshot() {
        Map<String, Object> manifest = Manifests.of(Manifests.entry(Samples.PAGE, Samples.TITLE, "desktop", PNG));
        JsonNode snapshot = Client.body(team.owner
                .json()
                .body(manifest)
                .post(team.path + "/snapshots")
                .then()
                .statusCode(201));

        team.owner
                .put(team.path + "/screenshot_images/" + snapshot.requiredAt("/entries/0/image_id"), PNG)
                .statusCode(200);

        assertThat(read(team.path + "/snapshots/" + snapshot.required("snapshot_id"))
                        .required("state")
                        .asText())
                .isEqualTo("ready");
    }

    private JsonNode read(String path) {
        return Client.body(team.owner.get(path).statusCode(200));
    }

    private ValidatableResponse postForm(String path, Object... fields) {
        return team.owner
                .request()
                .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                .formParams(Client.fields(fields))
                .post(path)
                .then();
    }
}

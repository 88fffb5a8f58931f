package io.pinback.annotation.door.rest;

import static io.pinback.annotation.support.Client.idOf;
import static io.pinback.annotation.support.Client.invalid;
import static io.pinback.annotation.support.Client.refusal;
import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.RawBody;
import io.pinback.annotation.support.Team;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ConventionsTest {
    private static final String FORM = "application/x-www-form-urlencoded";

    private Team team;
    private String replies;

    @BeforeEach
    void pin() {
        team = new Team();
        replies = team.pin(team.reviewer, "Too faint") + "/comments";
    }

    @Test
    void aFlatBodyMayBeAForm() {
        JsonPath made = send(
                        "/screenshots/" + team.screenshot + "/annotations",
                        FORM,
                        "comment=a%2Bb+%C3%A9%3B%26&x_percent=12.5&y_percent=3&width_percent=&height_percent="
                                .getBytes(UTF_8))
                .statusCode(201)
                .extract()
                .jsonPath();

        assertThat(made.getString("annotation.comment")).isEqualTo("a+b é;&");
        assertThat(made.getString("annotation.type")).isEqualTo("point");
        assertThat(made.getDouble("annotation.coordinates.x_percent")).isEqualTo(12.5);
    }

    @ParameterizedTest
    @CsvSource({
        "application/json, UTF-8, ''",
        "application/json, UTF-8, \uFEFF",
        "application/json, UTF-16LE, \uFEFF",
        "application/json, UTF-16BE, ''",
        "text/plain, UTF-8, ''",
        FORM + ", UTF-8, ''",
        FORM + ", UTF-8, \uFEFF",
        FORM + ", UTF-8, ' '",
        FORM + ", UTF-16LE, \uFEFF"
    })
    void jsonIsReadHoweverItWasSavedAndLabelled(String label, String encoding, String start) {
        byte[] body = (start + "{\r\n\"body\": \"Ação 🛒\"\r\n}\r\n").getBytes(Charset.forName(encoding));

        assertThat(send(replies, label, body).statusCode(201).extract().<String>path("comment.body"))
                .isEqualTo("Ação 🛒");
    }

    @Test
    void textInAnUnnamedLegacyEncodingIsRefusedNotMangled() {
        assertThat(invalid(send(replies, "application/json", "{\"body\": \"café!\"}".getBytes(ISO_8859_1))))
                .contains("UTF-8");
        assertThat(invalid(send(replies, FORM + "; charset=UTF-8", "body=caf%E9".getBytes(UTF_8))))
                .contains("UTF-8");
    }

    @Test
    void projectIdMayComeInTheQueryTheFormOrTheJson() {
        long other = idOf(team.owner.post("/projects", "name", "Other"), "project.id");

        Map.of(team.project, 201, other, 404).forEach((project, status) -> {
            team.owner.post(replies + "?project_id=" + project, "body", "Hi").statusCode(status);
            team.owner.post(replies, "body", "Hi", "project_id", project).statusCode(status);
            team.owner
                    .post(replies, "body", "Hi", "project_id", project.toString())
                    .statusCode(status);
            team.owner
                    .request()
                    .formParam("body", "Hi")
                    .formParam("project_id", project)
                    .post(replies)
                    .then()
                    .statusCode(status);
        });
        assertThat(invalid(team.owner.post(replies, "body", "Hi", "project_id", "shop")))
                .contains("project_id");
    }

    @Test
    void whatNoRouteTakesIsRefusedInTheSameShape() {
        refusal(team.agent.get("/nothing"), 404, "not_found");
        refusal(team.agent.get("/annotations/first"), 404, "not_found");
        refusal(team.agent.get("/annotations/99999999999999999999"), 404, "not_found");
        refusal(team.agent.delete("/projects"), 405, "method_not_allowed");
        assertThat(invalid(team.agent.get(team.path + "/screenshots?limit=ten")))
                .contains("limit");
        assertThat(refusal(
                        given().get("/api/v1/projects").then().header("WWW-Authenticate", "Bearer realm=\"pinback\""),
                        401,
                        "unauthorized"))
                .contains("Authorization: Bearer");
    }

    private ValidatableResponse send(String path, String contentType, byte[] body) {
        return RawBody.whole(contentType, body).send(team.owner, "POST", "/api/v1" + path);
    }
}

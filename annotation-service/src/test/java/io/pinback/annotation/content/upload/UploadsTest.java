package io.pinback.annotation.content.upload;

import static io.pinback.annotation.support.Client.fields;
import static io.pinback.annotation.support.Client.idOf;
import static io.pinback.annotation.support.Client.invalid;
import static io.pinback.annotation.support.Client.local;
import static io.pinback.annotation.support.Client.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pinback.annotation.support.RawBody;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestImages;
import io.pinback.annotation.support.Together;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class UploadsTest {
    private static final byte[] IMAGE = TestImages.png(64, 40);
    private static final int MEGABYTE = 1024 * 1024;

    private Team team;

    @BeforeEach
    void gather() {
        team = new Team();
    }

    @Test
    void anUploadAndTheListsHaveTheShapesThatClientsRead() {
        JsonPath made = team.owner
                .upload(IMAGE, "project_id", team.project, "title", "Home")
                .statusCode(201)
                .extract()
                .jsonPath();

        assertThat(made.getString("status")).isEqualTo("ready");
        assertThat(local(made.getString("annotate_url"))).isEqualTo("/screenshots/" + made.getLong("screenshot_id"));
        assertThat(made.<String, Object>getMap("image"))
                .containsKey("id")
                .containsAllEntriesOf(
                        fields("viewport", "desktop", "status", "ready", "width", 64, "height", 40, "attached", true));
        JsonPath listed = team.owner.read(team.path + "/screenshots");
        assertThat(listed.getList("screenshots.title")).containsExactly("Home", Samples.TITLE);
        assertThat(listed.<String, Object>getMap("screenshots[0]"))
                .containsKeys("id", "annotate_url", "viewports", "created_at")
                .containsAllEntriesOf(fields(
                        "page_id",
                        made.get("page_id"),
                        "page_name",
                        "Home",
                        "status",
                        "ready",
                        "annotation_count",
                        0,
                        "unresolved_count",
                        0));
        assertThat(team.owner.read(team.path + "/pages").<String, Object>getMap("pages[1]"))
                .containsKeys("id", "url", "created_at")
                .containsAllEntriesOf(fields("name", "Home", "version_count", 1));
        assertThat(team.owner
                        .get(team.path + "/screenshot_images/" + made.getLong("image.id"))
                        .contentType("image/png")
                        .extract()
                        .asByteArray())
                .isEqualTo(IMAGE);
    }

    @Test
    void aPageIsFoundByItsIdOrByItsNameInAnyCase() {
        long page = idOf(team.agent.upload(IMAGE, "title", "One", "page", "Café"), "page_id");

        assertThat(idOf(team.agent.upload(IMAGE, "title", "Two", "page", " CAFE\u0301 "), "page_id"))
                .isEqualTo(page);
        assertThat(idOf(team.agent.upload(IMAGE, "title", "Three", "page", page), "page_id"))
                .isEqualTo(page);
        assertThat(team.agent.read(team.path + "/screenshots?page_id=" + page).getList("screenshots.version"))
                .containsExactly(3, 2, 1);
        refusal(new Team().agent.upload(IMAGE, "title", "Stray", "page", page), 404, "not_found");
    }

    @Test
    void uploadsThatRaceForANewPageShareIt() {
        List<Long> pages = Together.run(6, i -> idOf(team.agent.upload(IMAGE, "title", "New"), "page_id"));

        assertThat(pages).containsOnly(pages.get(0));
        assertThat(team.agent
                        .read(team.path + "/screenshots?page_id=" + pages.get(0))
                        .getList("screenshots.version"))
                .containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6);
    }

    @Test
    void aChunkedFormIsTakenWithItsTextInUtf8() {
        RawBody.chunked(RawBody.MULTIPART, RawBody.form(IMAGE, "Carrinho — ação 🛒"))
                .send(team.owner, "POST", "/api/v1/screenshots?project_id=" + team.project)
                .statusCode(201);

        assertThat(team.owner.read(team.path + "/screenshots").getString("screenshots[0].title"))
                .isEqualTo("Carrinho — ação 🛒");
    }

    @Test
    void theBytesDecideTheType() {
        byte[] jpeg = TestImages.encode(TestImages.quarters(64, 40), "jpg");
        long image = idOf(
                team.agent
                        .request()
                        .multiPart("image", "capture.png", jpeg, "image/png")
                        .multiPart("title", "Mislabelled")
                        .post("/screenshots")
                        .then(),
                "image.id");

        team.agent
                .get(team.path + "/screenshot_images/" + image)
                .statusCode(200)
                .contentType("image/jpeg");
    }

    @Test
    void aRefusedUploadNamesItsCauseAndLeavesNothing() {
        assertThat(invalid(team.agent.upload(Arrays.copyOf(IMAGE, IMAGE.length / 2), "title", "New")))
                .contains("truncated");
        assertThat(invalid(team.agent.upload("%PDF-1.7".getBytes(UTF_8), "title", "New")))
                .contains("not a PNG, JPEG or WebP");
        assertThat(invalid(team.agent.upload(IMAGE))).contains("title is required");
        assertThat(invalid(team.agent.upload(IMAGE, "title", "New", "viewport", "watch")))
                .contains("viewport");
        assertThat(invalid(team.owner.upload(IMAGE, "title", "New"))).contains("project_id is required");
        assertThat(invalid(team.agent
                        .request()
                        .multiPart("title", "New")
                        .post("/screenshots")
                        .then()))
                .contains("image");
        assertThat(invalid(team.agent.post("/screenshots", "title", "New"))).contains("multipart/form-data");
        assertThat(refusal(team.agent.upload(TestImages.png(32_769, 2), "title", "New"), 413, "too_large"))
                .contains("32,768");

        assertNothingIsLeft();
    }

    @ParameterizedTest
    @CsvSource({"21, false", "21, true", "33, false", "33, true"})
    void aFilePastTheLimitIsRefusedInTheSameWordsHoweverItIsSent(int megabytes, boolean chunked) {
        BiFunction<String, byte[], RawBody> body = chunked ? RawBody::chunked : RawBody::whole;
        byte[] huge = Arrays.copyOf(IMAGE, megabytes * MEGABYTE);
        long image = team.agent.read("/screenshots/" + team.screenshot).getLong("screenshot.viewports[0].id");

        List<ValidatableResponse> answers = List.of(
                body.apply(RawBody.MULTIPART, RawBody.form(huge, "New"))
                        .send(team.agent, "POST", "/api/v1/screenshots"),
                body.apply("image/png", huge)
                        .send(team.agent, "PUT", "/api/v1" + team.path + "/screenshot_images/" + image));

        assertThat(answers)
                .allSatisfy(
                        answer -> assertThat(refusal(answer, 413, "too_large")).contains("20 MB"));
        assertNothingIsLeft();
    }

    @Test
    void aChunkedJsonBodyPastTheLimitIsRefusedInWords() {
        ValidatableResponse answer = RawBody.chunked("application/json", new byte[40 * MEGABYTE])
                .send(team.owner, "POST", "/api/v1/projects");

        assertThat(refusal(answer, 413, "too_large")).contains("32 MB");
    }

    @Test
    void aFormThatIsCutShortIsBadInput() {
        byte[] form = RawBody.form(IMAGE, "New");

        invalid(RawBody.chunked(RawBody.MULTIPART, Arrays.copyOf(form, form.length / 2))
                .send(team.agent, "POST", "/api/v1/screenshots"));

        assertNothingIsLeft();
    }

    private void assertNothingIsLeft() {
        assertThat(team.agent.read(team.path + "/pages").getList("pages.version_count"))
                .containsExactly(1);
        Path uploads =
                Path.of(ConfigProvider.getConfig().getValue("quarkus.http.body.uploads-directory", String.class));
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(uploads).isEmptyDirectory());
    }
}

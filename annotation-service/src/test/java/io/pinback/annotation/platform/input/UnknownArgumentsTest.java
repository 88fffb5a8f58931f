package io.pinback.annotation.platform.input;

import static io.pinback.annotation.support.Client.invalid;
import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.modelcontextprotocol.spec.McpSchema;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Manifests;
import io.pinback.annotation.support.Mcp;
import io.pinback.annotation.support.RawBody;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestImages;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class UnknownArgumentsTest {
    private static final String API = "/api/v1";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final byte[] PNG = TestImages.png(8, 8);

    /** Its path has ids of nothing, since the arguments are checked before anything is looked up. */
    private record Operation(String method, String path, JsonNode description) {
        List<String> queryNames() {
            return description
                    .path("parameters")
                    .valueStream()
                    .filter(parameter -> parameter.path("in").asText().equals("query"))
                    .map(parameter -> parameter.path("name").asText())
                    .toList();
        }

        boolean takes(String mediaType) {
            return description.at("/requestBody/content").has(mediaType);
        }

        /** A PUT of a file: an image, an element map, or a part or a rendered slide of a deck. */
        boolean takesAFile() {
            return method.equals("PUT") && !path.endsWith("/subscription");
        }

        ValidatableResponse send(RequestSpecification request) {
            return request.request(method, path).then();
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    private Team team;
    private String thread;

    @BeforeEach
    void pin() {
        team = new Team();
        thread = team.pin(team.reviewer, Samples.TEXT);
    }

    @Test
    void everyOperationRefusesOneInItsQueryAndListsThoseThatItDescribes() {
        assertThat(operations()).hasSizeGreaterThan(80).allSatisfy(operation -> {
            List<String> described = new ArrayList<>(operation.queryNames());
            described.add("project_id");
            RequestSpecification request = team.owner.request().queryParam("größe", "x");
            if (operation.takes("multipart/form-data")) {
                request.multiPart("image", "a.png", PNG);
            }

            assertThat(invalid(operation.send(request)))
                    .isEqualTo(refusal(
                            "größe", "the query", described.stream().sorted().toArray(String[]::new)));
        });
    }

    @Test
    void everyOperationRefusesOneInItsBodyEvenIfItTakesNoBody() {
        assertThat(operations())
                .filteredOn(operation -> !operation.takesAFile())
                .hasSizeGreaterThan(75)
                .allSatisfy(operation -> {
                    RequestSpecification request = operation.takes("multipart/form-data")
                            ? team.owner.request().multiPart("colour", "red")
                            : team.owner.json("colour", "red");

                    assertThat(invalid(operation.send(request))).contains("Unknown argument \"colour\"", "project_id");
                });
    }

    @Test
    void everyToolRefusesOneAndListsThoseOfItsSchema() {
        try (Mcp owner = Mcp.as(team.owner)) {
            assertThat(owner.client().listTools().tools())
                    .hasSizeGreaterThan(30)
                    .allSatisfy(tool -> {
                        McpSchema.CallToolResult result = owner.result(tool.name(), "größe", "x");

                        assertThat(result.isError()).isTrue();
                        assertThat(Json.read(Mcp.text(result), JsonNode.class)
                                        .path("error")
                                        .asText())
                                .isEqualTo(refusal(
                                        "größe",
                                        "arguments",
                                        Mcp.argumentsOf(tool).stream().sorted().toArray(String[]::new)));
                    });
        }
    }

    @Test
    void aCallThatIsOtherwiseRightChangesNothing() {
        String resolve = thread + "/resolve";

        assertThat(invalid(team.agent.post(resolve, "comment", Samples.TEXT, "reply", null)))
                .isEqualTo(refusal("reply", "the body", "comment", "project_id"));
        assertThat(invalid(form("POST", resolve, "note=Fixed")))
                .isEqualTo(refusal("note", "the body", "comment", "project_id"));
        assertThat(invalid(team.agent.post(resolve + "?comment=Fixed")))
                .isEqualTo(refusal("comment", "the query", "project_id"));
        assertThat(invalid(form("DELETE", thread, "dry_run=true")))
                .isEqualTo(refusal("dry_run", "the body", "project_id"));
        assertThat(tool("resolve_annotation", "annotation_id", Team.idIn(thread), "reply", null))
                .isEqualTo(refusal("reply", "arguments", "annotation_id", "comment", "project_id"));
        assertThat(invalid(team.agent.upload(PNG, "title", Samples.TITLE, "viewPort", "mobile")))
                .contains("\"viewPort\" in the form", "viewport");

        assertThat(Client.body(team.agent.get(thread)).path("status").asText()).isEqualTo("open");
        assertThat(Client.body(team.agent.get(team.path + "/screenshots")).required("screenshots"))
                .hasSize(1);
    }

    @Test
    void aNameMustMatchInItsLetterCase() {
        assertThat(invalid(team.agent.get(team.path + "/annotations?status=open&Status=open")))
                .contains("\"Status\"");
    }

    @Test
    void aSyncWithAMisspeltDryRunDeletesNothing() {
        String sync = team.path + "/markers/sync";
        team.agent
                .post(sync, "files", List.of(Map.of("path", "a.js", "content", "// @anno: Größe")))
                .statusCode(200);
        Object emptied = List.of(Map.of("path", "a.js", "content", ""));

        assertThat(List.of(
                        tool("sync_markers", "files", emptied, "removed", "cleared", "dryRun", true),
                        invalid(team.agent.post(sync, "files", emptied, "removed", "cleared", "dryRun", true)),
                        invalid(team.agent.post(sync + "?dryRun", "files", emptied, "removed", "cleared"))))
                .allSatisfy(sentence -> assertThat(sentence).contains("\"dryRun\"", "dry_run"));
        assertThat(Client.body(team.agent.get(team.path + "/annotations?type=code"))
                        .required("annotations"))
                .hasSize(1);
    }

    @Test
    void oneInsideAListIsNamedWithItsPlace() {
        Object files = List.of(Map.of("path", "a.js", "content", ""), Map.of("path", "b.js", "contents", ""));
        Object viewports = List.of(Map.of("viewport", "mobile", "mimeType", "image/webp"));
        Map<String, Object> entry = Manifests.entry(Samples.PAGE, Samples.TITLE, "desktop", PNG);
        entry.put("project_id", team.project);

        assertThat(invalid(team.agent.post(team.path + "/markers/sync", "files", files)))
                .isEqualTo(refusal("contents", "files[1]", "content", "path", "whole"));
        assertThat(tool("sync_markers", "files", files))
                .isEqualTo(refusal("contents", "arguments.files[1]", "content", "path", "whole"));
        assertThat(invalid(team.agent.post(team.path + "/screenshot_uploads", "title", "A", "viewports", viewports)))
                .isEqualTo(refusal("mimeType", "viewports[0]", "mime_type", "viewport"));
        assertThat(tool("create_multi_viewport_screenshot", "title", "A", "viewports", viewports))
                .isEqualTo(refusal("mimeType", "arguments.viewports[0]", "mime_type", "viewport"));
        assertThat(invalid(team.agent
                        .json()
                        .body(Manifests.of(entry))
                        .post(team.path + "/snapshots")
                        .then()))
                .contains("\"project_id\" in entries[0]");
    }

    @Test
    void projectIdCountsInEveryBodyThatMayHoldIt() {
        long other = Client.idOf(team.owner.post("/projects", "name", Samples.PROJECT), "project.id");

        Map.of(team.project, true, other, false).forEach((project, isRight) -> {
            team.owner.post(thread + "/seen", "project_id", project).statusCode(isRight ? 200 : 404);
            form("POST", thread + "/seen", "project_id=" + project).statusCode(isRight ? 200 : 404);
            team.owner
                    .request()
                    .multiPart("image", "a.png", PNG)
                    .multiPart("project_id", project.toString())
                    .post(thread + "/images")
                    .then()
                    .statusCode(isRight ? 201 : 404);
        });
    }

    @Test
    void secretLinksAndOAuthIgnoreThem() {
        JsonNode announced = Client.body(team.agent.post(
                team.path + "/screenshot_uploads", "title", "A", "viewports", List.of(Map.of("viewport", "mobile"))));

        given().contentType("image/png")
                .body(PNG)
                .put(Client.local(announced.at("/uploads/0/upload_url").asText()) + "?utm_source=mail")
                .then()
                .statusCode(200);
        String thumbnail = Rows.select("select thumbnail_token::text from annotation where id = ?", Team.idIn(thread))
                .get(0);
        given().get("/thumbnails/" + thumbnail + ".png?utm_source=mail").then().statusCode(200);
        given().contentType("application/json")
                .body(Map.of("redirect_uris", List.of("http://127.0.0.1/back"), "colour", "red"))
                .post("/oauth/register?colour=red")
                .then()
                .statusCode(201);
    }

    private static List<Operation> operations() {
        List<Operation> operations = new ArrayList<>();
        Client.body(given().get("/openapi?format=json").then()).path("paths").forEachEntry((path, item) -> {
            if (path.startsWith(API)) {
                String filled = path.substring(API.length()).replaceAll("\\{\\w+}", "0");
                item.forEachEntry((method, description) ->
                        operations.add(new Operation(method.toUpperCase(Locale.ROOT), filled, description)));
            }
        });
        return operations;
    }

    private static String refusal(String name, String place, String... known) {
        return "Unknown argument \"%s\" in %s. The known ones there are: %s. Nothing was done."
                .formatted(name, place, String.join(", ", known));
    }

    private ValidatableResponse form(String method, String path, String fields) {
        return RawBody.whole(FORM, fields.getBytes(UTF_8)).send(team.owner, method, API + path);
    }

    private String tool(String name, Object... arguments) {
        return Client.body(Mcp.raw(team.agent, name, Client.fields(arguments)))
                .at("/result/structuredContent/error")
                .asText();
    }
}

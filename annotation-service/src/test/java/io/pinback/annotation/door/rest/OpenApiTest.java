package io.pinback.annotation.door.rest;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.support.Team;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OpenApiTest {
    private JsonNode document;

    @BeforeEach
    void fetch() throws IOException {
        document = Json.MAPPER.readTree(given().get("/openapi?format=json").asString());
    }

    @Test
    void everyOperationHasASummaryASuccessAndTheErrorShape() {
        assertThat(document.path("paths").findParents("responses")).isNotEmpty().allSatisfy(operation -> {
            assertThat(operation.path("summary").asText()).isNotBlank();
            assertThat(operation.path("responses").fieldNames())
                    .toIterable()
                    .contains("default")
                    .anyMatch(status -> status.startsWith("2"));
        });
    }

    @Test
    void everyJsonBodyHasExamplesOfItsRequiredFields() {
        List<JsonNode> bodies = document.path("paths").findValues("requestBody").stream()
                .map(body -> body.at("/content/application~1json/schema"))
                .filter(schema -> schema.has("$ref"))
                .map(this::resolved)
                .toList();

        assertThat(bodies)
                .hasSizeGreaterThan(15)
                .allSatisfy(schema -> assertThat(schema.path("required")).allMatch(field -> {
                    JsonNode property = schema.path("properties").path(field.asText());
                    return property.has("examples") || property.has("items");
                }));
    }

    @Test
    void theDescribedAnswersAreTheRealOnes() {
        var team = new Team();
        String thread = team.pin(team.reviewer, "Too faint");

        assertDescribes("/annotations/{id}", team.agent.read(thread));
        assertDescribes("/projects/{project}/screenshots", team.agent.read(team.path + "/screenshots"));
        assertDescribes("/me", team.owner.read("/me"));
        assertThat(document.at("/components/schemas/AnnotationStatus/enum"))
                .extracting(JsonNode::asText)
                .containsExactly("open", "resolved");
        assertThat(document.at("/paths/~1api~1v1~1projects/post/responses").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("201", "default");
        assertThat(document.findValuesAsText("operationId"))
                .contains("createProject")
                .doesNotHaveDuplicates();
    }

    private void assertDescribes(String path, JsonPath answer) {
        JsonNode schema = resolved(document.path("paths")
                .path("/api/v1" + path)
                .at("/get/responses/200/content/application~1json/schema"));
        assertThat(schema.path("properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(
                        answer.<String, Object>getMap("").keySet());
    }

    private JsonNode resolved(JsonNode reference) {
        return document.at(reference.required("$ref").asText().substring(1));
    }
}

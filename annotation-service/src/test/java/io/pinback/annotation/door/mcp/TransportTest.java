package io.pinback.annotation.door.mcp;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.support.App;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Mcp;
import io.pinback.annotation.support.Team;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class TransportTest {
    @ParameterizedTest
    @CsvSource({
        "https://pinback.test, 200",
        "https://elsewhere.test, 403",
        "http://pinback.test, 403",
        "https://pinback.test:8443, 403",
        "https://pinback.test.elsewhere.test, 403",
        "http://localhost:8080, 403",
        "null, 403"
    })
    void onlyTheBaseUrlsOriginIsLetIn(String origin, int status) {
        request("ping").header("Origin", origin).post("/mcp").then().statusCode(status);
    }

    @Test
    void anotherOriginIsRefusedBeforeItIsAskedForAToken() {
        assertThat(Client.refusal(
                        given().header("Origin", "https://elsewhere.test")
                                .post("/mcp")
                                .then(),
                        403,
                        "forbidden"))
                .contains("Origin must be " + Client.BASE_URL);
    }

    @ParameterizedTest
    @CsvSource({
        "https://pinback.test, https://Pinback.test:443, true",
        "http://pinback.test, http://pinback.test:80, true",
        "https://pinback.test, https://pinback.test:80, false",
        "http://[::1]:8080, http://[::1]:8080, true"
    })
    void aBaseUrlMayHaveCapitalsAndItsDefaultPort(String origin, String baseUrl, boolean isSame) {
        assertThat(OriginCheck.isSame(origin, baseUrl)).isEqualTo(isSame);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-07-28", "1900-01-01"})
    void anotherProtocolVersionIsAnsweredWithThoseThatWork(String version) {
        JsonPath answer = request("server/discover")
                .header("MCP-Protocol-Version", version)
                .post("/mcp")
                .then()
                .statusCode(400)
                .extract()
                .jsonPath();

        assertThat(answer.getString("id")).isEqualTo("first");
        assertThat(answer.getInt("error.code")).isEqualTo(-32_022);
        assertThat(answer.getString("error.data.requested")).isEqualTo(version);
        assertThat(answer.<String>getList("error.data.supported"))
                .contains("2025-11-25", "2025-06-18")
                .allSatisfy(supported -> request("ping")
                        .header("MCP-Protocol-Version", supported)
                        .post("/mcp")
                        .then()
                        .statusCode(200));
    }

    @ParameterizedTest
    @CsvSource({"2025-11-25, 2025-11-25", "2025-06-18, 2025-06-18", "2025-03-26, 2025-03-26", "2099-01-01, 2025-11-25"})
    void theHandshakeKeepsAKnownVersionAndOffersTheNewestForAnother(String asked, String agreed) {
        Map<String, Object> hello = Client.fields(
                "protocolVersion",
                asked,
                "capabilities",
                Map.of(),
                "clientInfo",
                Map.of("name", Samples.AGENT, "version", "1"));

        JsonNode answer = Client.body(request("initialize")
                .body(Map.of("jsonrpc", "2.0", "id", 1, "method", "initialize", "params", hello))
                .post("/mcp")
                .then()
                .statusCode(200));

        assertThat(answer.at("/result/protocolVersion").asText()).isEqualTo(agreed);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 1_000})
    void aBatchIsRefusedWholeWithAJsonRpcError(int calls) {
        Client person = Client.newPerson(Samples.OWNER);
        Map<String, Object> create = Map.of("name", "create_project", "arguments", Map.of("name", Samples.PROJECT));
        Map<String, Object> call = Map.of("jsonrpc", "2.0", "id", 1, "method", "tools/call", "params", create);

        JsonNode answer = Client.body(person.json()
                .basePath("")
                .accept("application/json, text/event-stream")
                .body(("\n " + Json.write(Collections.nCopies(calls, call))).getBytes(UTF_8))
                .post("/mcp")
                .then()
                .statusCode(400));

        assertThat(answer.required("id").isNull()).isTrue();
        assertThat(answer.at("/error/code").asInt()).isEqualTo(-32_600);
        assertThat(answer.at("/error/message").asText()).contains("Batches are not supported");
        assertThat(Client.body(person.get("/projects")).required("projects")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "é"})
    void aMessageThatIsNotJsonGetsAParseError(String message) {
        assertThat(Client.body(request("ping")
                                .body(message.getBytes(UTF_8))
                                .post("/mcp")
                                .then())
                        .at("/error/code")
                        .asInt())
                .isEqualTo(-32_700);
    }

    @Test
    void aReadingAppThatWritesIsToldWhichScopeToAskFor() {
        var team = new Team();
        long id = Team.idIn(team.pin(team.reviewer, Samples.TEXT));
        Client reader = App.bearer(App.named("Reader").connect(team.owner, "mcp_read", ""));

        Map.of(
                        "resolve_annotation", Client.fields("annotation_id", id),
                        "create_project", Client.fields("name", Samples.PROJECT),
                        "set_annotation_subscription", Client.fields("annotation_id", id, "state", "muted"))
                .forEach((tool, arguments) -> assertThat(Mcp.raw(reader, tool, arguments)
                                .statusCode(403)
                                .extract()
                                .header("WWW-Authenticate"))
                        .startsWith("Bearer ")
                        .contains(
                                "error=\"insufficient_scope\"",
                                "scope=\"mcp_read mcp_write\"",
                                "resource_metadata=\"https://pinback.test/.well-known/oauth-protected-resource/mcp\""));
        assertThat(Mcp.raw(reader, "get_annotation", Map.of("annotation_id", id))
                        .statusCode(200)
                        .extract()
                        .<String>path("result.content[0].text"))
                .contains("\"status\":\"open\"");
    }

    private static RequestSpecification request(String method) {
        return Client.ADMIN
                .json("jsonrpc", "2.0", "id", "first", "method", method)
                .basePath("")
                .accept("application/json, text/event-stream");
    }
}

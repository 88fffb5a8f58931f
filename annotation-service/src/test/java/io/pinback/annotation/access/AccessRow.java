package io.pinback.annotation.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Mcp;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;

/** One line of {@code access-table.txt}. */
record AccessRow(String method, String target, int forPerson, int forKey, String body) {
    /** How a call ended, with a tool's error code read as the status that REST would give. */
    record Outcome(int status, String text) {}

    static List<AccessRow> all() throws IOException {
        return in("/access-table.txt");
    }

    static List<AccessRow> in(String resource) throws IOException {
        try (InputStream table = AccessRow.class.getResourceAsStream(resource)) {
            return new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split("\\s*\\|\\s*", 4))
                    .map(cells -> new AccessRow(
                            cells[0].substring(0, cells[0].indexOf(' ')),
                            cells[0].substring(cells[0].indexOf(' ') + 1),
                            Integer.parseInt(cells[1]),
                            Integer.parseInt(cells[2]),
                            cells[3]))
                    .toList();
        }
    }

    /** A call's name with its placeholders emptied, so that it compares with the route that the service declares. */
    static String shape(String call) {
        return call.replaceAll("\\{\\w+}", "{}");
    }

    Outcome run(Client caller, AccessScene scene) {
        if (!method.equals("TOOL")) {
            Response response = withBody(caller.request(), scene).request(method, scene.fill(target));
            return new Outcome(response.statusCode(), response.asString());
        }
        Response response = Mcp.raw(
                        caller, target, JsonPath.from(scene.fill(body)).getMap(""))
                .extract()
                .response();
        if (response.statusCode() != 200 || !response.jsonPath().getBoolean("result.isError")) {
            return new Outcome(response.statusCode(), response.asString());
        }
        String code = response.jsonPath().getString("result.structuredContent.code");
        return new Outcome(Refusal.Code.valueOf(code.toUpperCase(Locale.ROOT)).status(), response.asString());
    }

    private RequestSpecification withBody(RequestSpecification request, AccessScene scene) {
        return switch (body) {
            case "" -> request;
            case "raw image" -> request.contentType(ContentType.BINARY).body(AccessScene.IMAGE);
            case "multipart image" ->
                request.multiPart("image", "a.png", AccessScene.IMAGE)
                        .multiPart("title", "New")
                        .multiPart("project_id", scene.fill("{project}"));
            default -> request.contentType(ContentType.JSON).body(scene.fill(body));
        };
    }

    @Override
    public String toString() {
        return method + " " + target;
    }
}

package io.pinback.annotation.access;

import static java.lang.Integer.parseInt;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Mcp;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One line of {@code access-table.txt}. */
record AccessRow(
        String method,
        String target,
        int forOutsider,
        int forOtherKey,
        int forViewer,
        int forMember,
        int forOwnKey,
        int forReadingApp,
        int forWritingApp,
        String body) {
    /** How a call ended, with a tool's error code read as the status that REST would give. */
    record Outcome(int status, String text) {}

    static List<AccessRow> all() throws IOException {
        return cellsOf("/access-table.txt", 9).stream()
                .map(cells -> new AccessRow(
                        cells[0],
                        cells[1],
                        parseInt(cells[2]),
                        parseInt(cells[3]),
                        parseInt(cells[4]),
                        parseInt(cells[5]),
                        parseInt(cells[6]),
                        parseInt(cells[7]),
                        parseInt(cells[8]),
                        cells[9]))
                .toList();
    }

    /** The rows of a table with that many columns, of which the first is split into a method and its target. */
    static List<String[]> cellsOf(String resource, int columns) throws IOException {
        try (InputStream table = AccessRow.class.getResourceAsStream(resource)) {
            return new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.replaceFirst(" ", "|").split("\\s*\\|\\s*", columns + 1))
                    .toList();
        }
    }

    boolean isForAdministrators() {
        return Stream.of("/users", "/ownerless_projects", "/storage", "/sign_ons")
                .anyMatch(target::startsWith);
    }

    /** A call's name with its placeholders emptied, so that it compares with the route that the service declares. */
    static String shape(String call) {
        return call.replaceAll("\\{[^}]+}", "{}");
    }

    Outcome run(Client caller, AccessScene scene) {
        if (!method.equals("TOOL")) {
            Response response = withBody(caller.request(), scene).request(method, scene.fill(target));
            return new Outcome(response.statusCode(), response.asString());
        }
        Response response = Mcp.raw(caller, target, new JsonObject(scene.fill(body)).getMap())
                .extract()
                .response();
        JsonObject result =
                response.statusCode() == 200 ? new JsonObject(response.asString()).getJsonObject("result") : null;
        if (result == null || !result.getBoolean("isError")) {
            return new Outcome(response.statusCode(), response.asString());
        }
        String code = result.getJsonObject("structuredContent").getString("code");
        return new Outcome(Refusal.Code.valueOf(code.toUpperCase(Locale.ROOT)).status(), response.asString());
    }

    private RequestSpecification withBody(RequestSpecification request, AccessScene scene) {
        return switch (body) {
            case "" -> request;
            case "raw image" -> request.contentType(ContentType.BINARY).body(AccessScene.IMAGE);
            case "multipart image" ->
                request.multiPart("image", "a.png", AccessScene.IMAGE)
                        .multiPart(target.equals("/screenshots") ? "title" : "body", "New")
                        .multiPart("project_id", scene.fill("{project}"));
            default -> request.contentType(ContentType.JSON).body(scene.fill(body));
        };
    }

    @Override
    public String toString() {
        return method + " " + target.replaceFirst("\\?.*", "");
    }
}

package io.pinback.system.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Map;

/** The web UI's pages and forms, requested as a browser with that cookie would. A refusal is thrown. */
record WebSession(URI site, String cookie) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** Posts a form that signs someone in. */
    static WebSession start(URI site, String path, Map<String, ?> fields) {
        String cookie = new WebSession(site, "")
                .post(path, fields).headers().allValues("Set-Cookie").stream()
                        .filter(set -> set.contains("pinback_session="))
                        .findFirst()
                        .orElseThrow();
        return new WebSession(site, cookie.substring(0, cookie.indexOf(';')));
    }

    static WebSession signIn(URI site, String email, String password) {
        return start(site, "/sign-in", Map.of("email", email, "password", password));
    }

    HttpResponse<String> get(String path) {
        return send(HttpRequest.newBuilder(site.resolve(path)));
    }

    HttpResponse<String> post(String path, Map<String, ?> fields) {
        String form = fields.entrySet().stream()
                .map(field -> field.getKey() + "="
                        + URLEncoder.encode(field.getValue().toString(), UTF_8))
                .collect(joining("&"));
        return send(HttpRequest.newBuilder(site.resolve(path))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(form)));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        HttpResponse<String> answer = HTTP.sendAsync(
                        request.header("Cookie", cookie).build(), BodyHandlers.ofString())
                .join();
        if (answer.statusCode() >= 400) {
            throw new IllegalStateException(answer + ": " + answer.body());
        }
        return answer;
    }
}

package io.pinback.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.cli.common.Failure;
import io.pinback.cli.common.Json;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodySubscribers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Requests to one server, whose refusals become failures in its own words. */
public final class Http {
    private static final Pattern ADDRESS = Pattern.compile("(?i)https?://[\\w.:\\[\\]-]+");
    private static final Duration TIMEOUT = Duration.ofMinutes(3);

    /** A request's own timeout ends with the answer's headers. */
    private static final Duration TIMEOUT_WITH_BODY = Duration.ofMinutes(10);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String base;

    /** Also takes the address of the API, or of MCP. */
    public Http(String address) {
        base = address.replaceFirst("(/api/v1|/mcp)?/*$", "");
        if (!ADDRESS.matcher(base).matches()) {
            throw new Failure("The server's address must be like https://pinback.example.com, and is " + address + ".");
        }
    }

    public static String encode(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
    }

    public String base() {
        return base;
    }

    public JsonNode postForm(String path, Map<String, String> fields) throws IOException, InterruptedException {
        return send(request(path)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(encode(fields))));
    }

    public JsonNode postJson(String path, JsonNode body) throws IOException, InterruptedException {
        return send(request(path)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body.toString())));
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(base + path)).timeout(TIMEOUT);
    }

    JsonNode send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = exchange(request);
        if (response.statusCode() / 100 == 2 && (isJson(response) || response.body().length == 0)) {
            return jsonIn(response);
        }
        throw refusalIn(response);
    }

    byte[] download(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = exchange(request);
        if (response.statusCode() != 200) {
            throw refusalIn(response);
        }
        return response.body();
    }

    void download(HttpRequest.Builder request, Path file) throws IOException, InterruptedException {
        Future<HttpResponse<byte[]>> answer = client.sendAsync(
                request.build(),
                head -> head.statusCode() == 200
                        ? BodySubscribers.mapping(BodySubscribers.ofFile(file), saved -> new byte[0])
                        : BodySubscribers.ofByteArray());
        HttpResponse<byte[]> response = awaitWhileGrowing(answer, file);
        if (response.statusCode() != 200) {
            throw refusalIn(response);
        }
    }

    /** A request's own timeout ends with the answer's headers, and a large download may take hours. */
    private <T> T awaitWhileGrowing(Future<T> answer, Path file) throws IOException, InterruptedException {
        long before;
        do {
            before = Files.size(file);
            try {
                return answer.get(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
            } catch (TimeoutException stillGoing) {
                // Keeps waiting as long as the file grows.
            } catch (ExecutionException e) {
                throw brokeOff(causeOf(e));
            }
        } while (Files.size(file) > before);
        answer.cancel(true);
        throw brokeOff("nothing came for %d minutes".formatted(TIMEOUT.toMinutes()));
    }

    private Failure brokeOff(String cause) {
        return new Failure("unavailable", "The download from %s broke off (%s). Try again.".formatted(base, cause));
    }

    private HttpResponse<byte[]> exchange(HttpRequest.Builder request) throws InterruptedException {
        try {
            return client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                    .get(TIMEOUT_WITH_BODY.toSeconds(), TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw new Failure("unavailable", base + " did not finish its answer in time.");
        } catch (ExecutionException e) {
            throw new Failure("unavailable", "%s cannot be reached (%s).".formatted(base, causeOf(e)));
        }
    }

    private static String causeOf(ExecutionException failure) {
        return requireNonNullElse(
                requireNonNullElse(failure.getCause(), failure).getMessage(), "no connection");
    }

    private Failure refusalIn(HttpResponse<byte[]> response) throws IOException {
        JsonNode answer = jsonIn(response);
        if (!answer.has("error")) {
            return new Failure(
                    "unavailable",
                    "%s answered %d, and not as Pinback does. Check the address."
                            .formatted(base, response.statusCode()));
        }
        // OAuth has the code under "error", and the API its sentence.
        String error = answer.path("error").asText();
        return new Failure(
                answer.path("code").asText(error),
                answer.path("error_description").asText(error));
    }

    private static JsonNode jsonIn(HttpResponse<byte[]> response) throws IOException {
        return isJson(response) ? Json.MAPPER.readTree(response.body()) : Json.object();
    }

    private static boolean isJson(HttpResponse<byte[]> response) {
        return response.headers().firstValue("Content-Type").orElse("").contains("json");
    }
}

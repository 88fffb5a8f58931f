package io.pinback.annotation.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.restassured.RestAssured;
import io.restassured.builder.ResponseBuilder;
import io.restassured.response.ValidatableResponse;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** A body that is sent byte for byte, which REST Assured does not do for forms. */
public record RawBody(String contentType, HttpRequest.BodyPublisher content) {
    public static final String MULTIPART = "multipart/form-data; boundary=edge";

    public static RawBody whole(String contentType, byte[] bytes) {
        return new RawBody(contentType, HttpRequest.BodyPublishers.ofByteArray(bytes));
    }

    /** Of no stated length, as from a client that streams a file. */
    public static RawBody chunked(String contentType, byte[] bytes) {
        return new RawBody(
                contentType, HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(bytes)));
    }

    /** A multipart form whose file comes before its title. */
    public static byte[] form(byte[] file, String title) {
        return form(file, title.getBytes(UTF_8), null);
    }

    /** The charset, if any, is what the title's part says of itself. */
    public static byte[] form(byte[] file, byte[] title, String charset) {
        var form = new ByteArrayOutputStream();
        form.writeBytes("""
                --edge\r
                Content-Disposition: form-data; name="image"; filename="capture.png"\r
                Content-Type: application/octet-stream\r
                \r
                """.getBytes(UTF_8));
        form.writeBytes(file);
        String type = charset == null ? "" : "Content-Type: text/plain; charset=" + charset + "\r\n";
        form.writeBytes(
                ("\r\n--edge\r\nContent-Disposition: form-data; name=\"title\"\r\n" + type + "\r\n").getBytes(UTF_8));
        form.writeBytes(title);
        form.writeBytes("\r\n--edge--\r\n".getBytes(UTF_8));
        return form.toByteArray();
    }

    public ValidatableResponse send(Client caller, String method, String path) {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + RestAssured.port + path))
                .version(HttpClient.Version.HTTP_1_1)
                .timeout(Duration.ofSeconds(60))
                .header("Authorization", "Bearer " + caller.token())
                .header("Content-Type", contentType)
                .method(method, content)
                .build();
        HttpResponse<String> answer = HttpClient.newHttpClient()
                .sendAsync(request, HttpResponse.BodyHandlers.ofString())
                .join();
        return new ResponseBuilder()
                .setStatusCode(answer.statusCode())
                .setContentType("application/json; charset=UTF-8")
                .setBody(answer.body())
                .build()
                .then();
    }
}

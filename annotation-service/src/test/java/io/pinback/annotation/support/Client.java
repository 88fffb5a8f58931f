package io.pinback.annotation.support;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.testing.Samples;
import io.restassured.builder.MultiPartSpecBuilder;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** The REST API as one token sees it. A body is given as alternating names and values. */
public record Client(String token, long id, String email) {
    public static final String BASE_URL = "https://pinback.test";
    public static final String PASSWORD = Samples.PASSWORD;
    public static final Client ADMIN = new Client("token-of-the-test-administrator", 1, "admin@example.test");

    public static Client newPerson(String name) {
        String email = "person-" + UUID.randomUUID() + "@example.test";
        JsonNode made = body(ADMIN.post("/users", "email", email, "name", name).statusCode(201));
        return new Client(
                made.required("token").textValue(), made.requiredAt("/user/id").longValue(), email);
    }

    /** Far quicker than a {@link JsonPath}, which compiles a Groovy script for each value. */
    public static JsonNode body(ValidatableResponse answer) {
        return answer.extract().as(JsonNode.class);
    }

    public static Map<String, Object> fields(Object... pairs) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            fields.put((String) pairs[i], pairs[i + 1]);
        }
        return fields;
    }

    /** The path of a link that the service gave out. */
    public static String local(String link) {
        assertThat(link).startsWith(BASE_URL + "/");
        return link.substring(BASE_URL.length());
    }

    public static long idOf(ValidatableResponse answer, String path) {
        Response response = answer.extract().response();
        assertThat(response.statusCode()).as(response.asString()).isBetween(200, 201);
        return body(answer).requiredAt("/" + path.replace('.', '/')).longValue();
    }

    /** Asserts the API's error shape, and returns its sentence. */
    public static String refusal(ValidatableResponse answer, int status, String code) {
        Response response = answer.extract().response();
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(status);
        JsonNode refusal = body(answer);
        assertThat(refusal.required("code").textValue()).isEqualTo(code);
        assertThat(refusal.required("details").isArray()).isTrue();
        return refusal.required("error").textValue();
    }

    public static String invalid(ValidatableResponse answer) {
        return refusal(answer, 422, "validation_failed");
    }

    public RequestSpecification request() {
        return given().config(Requests.CONFIG).basePath("/api/v1").header("Authorization", "Bearer " + token);
    }

    public ValidatableResponse get(String path) {
        return request().get(path).then();
    }

    public JsonPath read(String path) {
        return get(path).statusCode(200).extract().jsonPath();
    }

    public ValidatableResponse post(String path, Object... body) {
        return json(body).post(path).then();
    }

    public ValidatableResponse patch(String path, Object... body) {
        return json(body).patch(path).then();
    }

    public ValidatableResponse set(String path, Object... body) {
        return json(body).put(path).then();
    }

    public ValidatableResponse delete(String path) {
        return request().delete(path).then();
    }

    public ValidatableResponse put(String path, byte[] bytes) {
        return request().contentType(ContentType.BINARY).body(bytes).put(path).then();
    }

    public RequestSpecification json(Object... body) {
        return request().contentType(ContentType.JSON).body(fields(body));
    }

    public ValidatableResponse upload(byte[] image, Object... form) {
        RequestSpecification request = request().multiPart("image", "capture.png", image, "application/octet-stream");
        fields(form)
                .forEach((name, value) -> request.multiPart(new MultiPartSpecBuilder(value.toString())
                        .controlName(name)
                        .charset(UTF_8)
                        .build()));
        return request.post("/screenshots").then();
    }
}

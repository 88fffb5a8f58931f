package io.pinback.annotation.support;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.identity.signin.Sessions;
import io.quarkus.arc.Arc;
import io.restassured.config.EncoderConfig;
import io.restassured.config.RestAssuredConfig;
import io.restassured.http.ContentType;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** The web UI as one session sees it, with no script. A form is given as alternating names and values. */
public record Browser(Client person, String session) {
    public static final String COOKIE = "__Host-pinback_session";
    public static final Browser SIGNED_OUT = new Browser(null, null);

    /** Browsers send a form as UTF-8, and do not say so. */
    private static final RestAssuredConfig UNLABELLED_UTF_8 =
            Requests.CONFIG.encoderConfig(EncoderConfig.encoderConfig()
                    .defaultContentCharset(UTF_8)
                    .appendDefaultContentCharsetToContentTypeIfUndefined(false));

    /** Skips the password, whose check is slow by design. */
    public static Browser of(Client person) {
        return new Browser(person, Arc.container().select(Sessions.class).get().start(Caller.person(person.id())));
    }

    /** The browser that got this answer, which must have started a session. */
    public static Browser after(Response answer) {
        assertThat(answer.cookie(COOKIE)).as(answer.asString()).isNotBlank();
        return new Browser(null, answer.cookie(COOKIE));
    }

    public RequestSpecification request() {
        RequestSpecification request =
                given().config(UNLABELLED_UTF_8).redirects().follow(false);
        return session == null ? request : request.cookie(COOKIE, session);
    }

    public Response get(String path) {
        return request().urlEncodingEnabled(false).get(path);
    }

    public Document page(String path) {
        return html(get(path), 200);
    }

    public Response post(String path, Object... form) {
        return request()
                .header("Origin", Client.BASE_URL)
                .contentType(ContentType.URLENC)
                .formParams(Client.fields(form))
                .post(path);
    }

    public boolean isSignedIn() {
        return get("/").statusCode() == 200;
    }

    public static Document html(Response answer, int status) {
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(status);
        assertThat(answer.contentType()).startsWith("text/html");
        return Jsoup.parse(answer.asString());
    }
}

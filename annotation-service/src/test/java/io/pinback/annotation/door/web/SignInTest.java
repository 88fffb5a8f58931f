package io.pinback.annotation.door.web;

import static io.pinback.annotation.support.Browser.SIGNED_OUT;
import static io.pinback.annotation.support.Browser.html;
import static io.pinback.annotation.support.Client.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Rows;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.Cookie;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SignInTest {
    private static final String KNOWN_BROWSER = "__Host-pinback_browser";

    private final String email = UUID.randomUUID() + "@example.test";
    private long id;

    @Inject
    Jdbi jdbi;

    @BeforeEach
    void register() {
        id = Client.idOf(
                Client.ADMIN.post("/users", "email", email, "name", Samples.REVIEWER, "password", PASSWORD), "user.id");
    }

    @Test
    void anAddressInAnyCaseGetsACookieThatScriptsAndOtherHostsCannotTouch() {
        Response answer = signIn(" " + email.toUpperCase(Locale.ROOT), PASSWORD);

        Cookie cookie = answer.detailedCookie(Browser.COOKIE);
        assertThat(cookie.isHttpOnly()).isTrue();
        assertThat(cookie.isSecured()).isTrue();
        assertThat(cookie.getSameSite()).isEqualTo("Lax");
        assertThat(cookie.hasDomain()).isFalse();
        assertThat(Browser.after(answer).page("/").text()).contains(email);
    }

    @Test
    void aWrongPasswordAnUnknownAddressAndAnAccountWithNoPasswordReadAlike() {
        String wrong = html(signIn(email, "not the password"), 422).text();

        assertThat(wrong).contains("The address or the password is wrong.");
        assertThat(html(signIn("nobody-" + email, PASSWORD), 422).text()).isEqualTo(wrong);
        assertThat(html(signIn(Client.newPerson("Tokens only").email(), PASSWORD), 422)
                        .text())
                .isEqualTo(wrong);
    }

    @Test
    void guessesSentTogetherStopAtTenUntilTheWindowHasPassed() {
        assertThat(IntStream.range(0, 12)
                        .parallel()
                        .mapToObj(i -> signIn(email, "guess " + i).statusCode()))
                .containsOnly(422, 429)
                .filteredOn(status -> status == 422)
                .hasSize(10);
        Response refused = signIn(email.toUpperCase(Locale.ROOT), PASSWORD);
        assertThat(html(refused, 429).text()).contains("15 minutes");
        assertThat(refused.header("Retry-After")).isEqualTo("900");

        Rows.change("update attempt set expires_at = now()");

        assertThat(Browser.after(signIn(email, PASSWORD)).isSignedIn()).isTrue();
    }

    @Test
    void aStrangersGuessesDoNotLockOutABrowserThatHasSignedIn() {
        Response first = signIn(email, PASSWORD);
        String known = first.cookie(KNOWN_BROWSER);
        String strangers =
                Browser.of(Client.newPerson("Stranger")).post("/sign-out").cookie(KNOWN_BROWSER);
        IntStream.range(0, 10).parallel().forEach(i -> signInFrom(strangers, "guess " + i));

        assertThat(signInFrom(strangers, PASSWORD).statusCode()).isEqualTo(429);
        assertThat(signInFrom(known, PASSWORD).statusCode()).isEqualTo(303);
        assertThat(signInFrom(known, PASSWORD).statusCode())
                .as("a copy of the used secret")
                .isEqualTo(429);
        assertThat(Browser.after(first)
                        .post("/settings/password", "current_password", PASSWORD, "password", PASSWORD + "!")
                        .statusCode())
                .isEqualTo(303);
    }

    @Test
    void aKnownBrowserHasTenGuessesOfItsOwn() {
        String known = signIn(email, PASSWORD).cookie(KNOWN_BROWSER);
        IntStream.range(0, 10).parallel().forEach(i -> signInFrom(known, "guess " + i));

        assertThat(signInFrom(known, PASSWORD).statusCode()).isEqualTo(429);
        assertThat(signIn(email, PASSWORD).statusCode()).isEqualTo(303);
    }

    @Test
    void signingInReturnsToTheWantedPageButNeverToAnotherSite() {
        String form = SIGNED_OUT.get("/screenshots/7?viewport=mobile&thread=3").header("Location");
        String next = SIGNED_OUT.page(form).select("[name=next]").val();

        assertThat(returnPathFor(next)).isEqualTo("/screenshots/7?viewport=mobile&thread=3");
        assertThat(returnPathFor("//elsewhere.test")).isEqualTo("/");
    }

    @Test
    void signingOutEndsThatSessionAlone() {
        Browser laptop = Browser.after(signIn(email, PASSWORD));
        Browser phone = Browser.after(signIn(email, PASSWORD));

        laptop.post("/sign-out");

        assertThat(laptop.isSignedIn()).isFalse();
        assertThat(phone.isSignedIn()).isTrue();
    }

    @Test
    void aNewPasswordEndsEveryEarlierSession() {
        Browser laptop = Browser.after(signIn(email, PASSWORD));
        Browser phone = Browser.after(signIn(email, PASSWORD));

        Browser renewed = Browser.after(
                laptop.post("/settings/password", "current_password", PASSWORD, "password", "un mot de passe éprouvé"));

        assertThat(renewed.isSignedIn()).isTrue();
        assertThat(laptop.isSignedIn()).isFalse();
        assertThat(phone.isSignedIn()).isFalse();
        assertThat(signIn(email, PASSWORD).statusCode()).isEqualTo(422);
        assertThat(signIn(email, "un mot de passe éprouvé").statusCode()).isEqualTo(303);
    }

    @Test
    void disablingEndsSessionsForGood() {
        Browser browser = Browser.after(signIn(email, PASSWORD));
        Browser administrator = Browser.of(Client.ADMIN);

        administrator.post("/accounts/" + id, "email", email, "disabled", true);
        assertThat(signIn(email, PASSWORD).statusCode()).isEqualTo(422);
        administrator.post("/accounts/" + id, "email", email);

        assertThat(browser.isSignedIn()).isFalse();
        assertThat(signIn(email, PASSWORD).statusCode()).isEqualTo(303);
    }

    @Test
    void anExpiredSessionIsSignedOutAndAScriptIsToldSo() {
        Browser browser = Browser.after(signIn(email, PASSWORD));

        Rows.change("update session set expires_at = now() where token_hash = ?", Secrets.hash(browser.session()));

        assertThat(browser.request().header("HX-Request", true).get("/").statusCode())
                .isEqualTo(401);
    }

    @Test
    void aSessionDoesNotOpenTheApi() {
        assertThat(Browser.after(signIn(email, PASSWORD)).get("/api/v1/me").statusCode())
                .isEqualTo(401);
    }

    private String returnPathFor(String next) {
        return SIGNED_OUT
                .post("/sign-in", "email", email, "password", PASSWORD, "next", next)
                .header("Location");
    }

    private Response signInFrom(String browser, String password) {
        return SIGNED_OUT
                .request()
                .cookie(KNOWN_BROWSER, browser)
                .formParams("email", email, "password", password)
                .post("/sign-in");
    }

    private static Response signIn(String address, String password) {
        return SIGNED_OUT.post("/sign-in", "email", address, "password", password);
    }
}

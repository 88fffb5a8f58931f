package io.pinback.annotation.access;

import static io.pinback.annotation.support.Client.newPerson;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.App;
import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.SignOnSettings;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

@QuarkusTest
class PageAccessTest {
    /** These need no session, and each has a test of its own. */
    static final List<String> OPEN_TO_ALL = List.of(
            "GET /sign-in",
            "POST /sign-in",
            "POST /sign-out",
            "GET /sign-in/oidc",
            "GET /password",
            "POST /password",
            "GET /password/{}",
            "POST /password/{}",
            "GET /confirm/{}",
            "POST /confirm/{}",
            "GET /share/{}",
            "POST /share/{}",
            "GET /share/{}/cover.png",
            "GET /guest/return/{}",
            "POST /guest/return/{}",
            "GET /guest/confirm/{}",
            "POST /guest/confirm/{}",
            "GET /invitations/{}",
            "POST /invitations/{}",
            "GET /unsubscribe/{}",
            "POST /unsubscribe/{}",
            "POST /unsubscribe/{}/undo",
            "GET /unsubscribe/{}/threads/{}",
            "POST /unsubscribe/{}/threads/{}",
            "POST /unsubscribe/{}/threads/{}/undo");

    private static final List<Map<String, String>> FROM_ANOTHER_SITE = List.of(
            Map.of("Sec-Fetch-Site", "cross-site"),
            Map.of("Sec-Fetch-Site", "same-site"),
            Map.of("Origin", "https://elsewhere.test"),
            Map.of("Origin", "null"));

    private static Cast cast;

    /** The people who play in every row. */
    private record Cast(
            Client owner,
            Client colleague,
            Browser viewer,
            Browser member,
            Browser outsider,
            Browser removed,
            Browser disabled,
            Client app) {
        static Cast gather() {
            Browser disabled = Browser.of(newPerson("Disabled"));
            Client.ADMIN
                    .patch("/users/" + disabled.person().id(), "disabled", true)
                    .statusCode(200);
            Client owner = newPerson(Samples.OWNER);
            return new Cast(
                    owner,
                    newPerson("Colleague"),
                    Browser.of(newPerson("Viewer")),
                    Browser.of(newPerson("Member")),
                    Browser.of(newPerson("Outsider")),
                    Browser.of(newPerson("Removed")),
                    disabled,
                    App.bearer(App.named("App").connect(owner, "", "")));
        }
    }

    @BeforeEach
    void gatherOnce() {
        if (cast == null) {
            cast = Cast.gather();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("io.pinback.annotation.access.PageRow#all")
    void onlyThoseWithAccessGetThrough(PageRow row) {
        var scene = new AccessScene(cast.owner(), cast.colleague());
        String members = scene.fill("/projects/{project}/members");
        scene.join(cast.disabled().person());
        cast.owner().delete(members + "/" + scene.join(cast.removed().person())).statusCode(204);
        cast.owner().post(members, "email", cast.member().person().email()).statusCode(201);
        Browser rightful = Browser.of(row.target().matches("/(accounts|sign_ons).*") ? Client.ADMIN : cast.owner());
        if (row.target().contains("sign_ons")) {
            SignOnSettings.install(true);
        }

        expectSignIn(row.run(Browser.SIGNED_OUT.request(), scene));
        expectSignIn(row.run(cast.disabled().request(), scene));
        for (Client bearer : List.of(cast.owner(), cast.app())) {
            expectSignIn(
                    row.run(Browser.SIGNED_OUT.request().header("Authorization", "Bearer " + bearer.token()), scene));
        }
        for (Browser stranger : List.of(cast.outsider(), cast.removed())) {
            Response answer = row.run(stranger.request(), scene);
            assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(row.forStranger());
            assertThat(answer.asString()).doesNotContain(AccessScene.SECRET);
        }
        if (!row.method().equals("GET")) {
            expectForgeryRefused(row.run(Browser.SIGNED_OUT.request().headers(FROM_ANOTHER_SITE.get(0)), scene));
            FROM_ANOTHER_SITE.forEach(
                    headers -> expectForgeryRefused(row.run(rightful.request().headers(headers), scene)));
        }

        expectOfGuests(row, scene);
        scene.joinAs("viewer", cast.viewer().person());
        assertThat(row.run(cast.viewer().request(), scene).statusCode())
                .as("a viewer")
                .isEqualTo(row.forViewer());
        Response answer = row.run(cast.member().request(), scene);
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(row.forMember());

        // Without this, a mistyped row would pass on its refusals.
        if ((row.forMember() == 403 || row.forMember() == 404) && !row.target().startsWith("/guest")) {
            answer = row.run(rightful.request(), scene);
            assertThat(answer.statusCode()).as(answer.asString()).isIn(200, 204, 303);
        }
        assertThat(String.valueOf(answer.header("Location"))).doesNotMatch("/sign-in(\\?.*)?");
    }

    @ParameterizedTest
    @FieldSource("OPEN_TO_ALL")
    void otherSitesMayOnlyReadOpenPagesAndUnsubscribe(String route) {
        String[] call = route.replace("{}", "0").split(" ", 2);

        Response answer =
                Browser.SIGNED_OUT.request().headers(FROM_ANOTHER_SITE.get(0)).request(call[0], call[1]);

        if (call[0].equals("GET") || route.equals("POST /unsubscribe/{}")) {
            assertThat(answer.statusCode()).isEqualTo(route.matches(".*(\\{}|oidc).*") ? 404 : 200);
        } else {
            expectForgeryRefused(answer);
        }
    }

    private static void expectOfGuests(PageRow row, AccessScene scene) {
        if (row.forGuests().stream().allMatch("---"::equals)) {
            expectSignIn(row.run(scene.guest("comment").request(), scene));
            return;
        }
        assertThat(Stream.of(scene.guestOfAnotherPage(), scene.guest("view"), scene.guest("comment"))
                        .map(guest -> row.run(guest.request(), scene)))
                .allSatisfy(answer -> assertThat(answer.asString())
                        .doesNotContain(cast.owner().email()))
                .allSatisfy(answer ->
                        assertThat(String.valueOf(answer.header("Location"))).doesNotStartWith("/sign-in"))
                .map(answer -> String.valueOf(answer.statusCode()))
                .isEqualTo(row.forGuests());
    }

    private static void expectSignIn(Response answer) {
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(303);
        assertThat(answer.header("Location")).startsWith("/sign-in");
    }

    private static void expectForgeryRefused(Response answer) {
        assertThat(answer.statusCode()).isEqualTo(403);
        assertThat(answer.asString()).contains("another site");
    }
}

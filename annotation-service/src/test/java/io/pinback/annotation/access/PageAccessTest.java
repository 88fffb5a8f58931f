package io.pinback.annotation.access;

import static io.pinback.annotation.support.Client.newPerson;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.project.access.ReadOnlyAccess;
import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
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
            "GET /password",
            "POST /password",
            "GET /password/{}",
            "POST /password/{}",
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
            Client owner, Client colleague, Browser member, Browser outsider, Browser removed, Browser disabled) {
        static Cast gather() {
            Browser disabled = Browser.of(newPerson("Disabled"));
            Client.ADMIN
                    .patch("/users/" + disabled.person().id(), "disabled", true)
                    .statusCode(200);
            return new Cast(
                    newPerson("Owner"),
                    newPerson("Colleague"),
                    Browser.of(newPerson("Member")),
                    Browser.of(newPerson("Outsider")),
                    Browser.of(newPerson("Removed")),
                    disabled);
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
        Browser rightful = Browser.of(row.target().startsWith("/accounts") ? Client.ADMIN : cast.owner());

        expectSignIn(row.run(Browser.SIGNED_OUT.request(), scene));
        expectSignIn(row.run(cast.disabled().request(), scene));
        expectSignIn(row.run(
                Browser.SIGNED_OUT
                        .request()
                        .header("Authorization", "Bearer " + cast.owner().token()),
                scene));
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

        Response answer = row.run(cast.member().request(), scene);
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(row.forMember());
        if (row.changesTheProject()) {
            ReadOnlyAccess.installFor(cast.member().person());
            assertThat(row.run(cast.member().request(), scene).statusCode())
                    .as("a reader")
                    .isEqualTo(403);
        }

        // Without this, a mistyped row would pass on its refusals.
        if (row.forMember() == 403 || row.forMember() == 404) {
            answer = row.run(rightful.request(), scene);
            assertThat(answer.statusCode()).as(answer.asString()).isIn(200, 204, 303);
        }
        assertThat(String.valueOf(answer.header("Location"))).doesNotStartWith("/sign-in");
    }

    @ParameterizedTest
    @FieldSource("OPEN_TO_ALL")
    void otherSitesMayOnlyReadOpenPagesAndUnsubscribe(String route) {
        String[] call = route.replace("{}", "0").split(" ", 2);

        Response answer =
                Browser.SIGNED_OUT.request().headers(FROM_ANOTHER_SITE.get(0)).request(call[0], call[1]);

        if (call[0].equals("GET") || route.equals("POST /unsubscribe/{}")) {
            assertThat(answer.statusCode()).isEqualTo(route.contains("{}") ? 404 : 200);
        } else {
            expectForgeryRefused(answer);
        }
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

package io.pinback.annotation.access;

import static io.pinback.annotation.support.Client.idOf;
import static io.pinback.annotation.support.Client.newPerson;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.App;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Guests;
import io.pinback.annotation.support.Mcp;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@QuarkusTest
class AccessTableTest {
    /** These take no token. The secret in the path is the permission, and each has a test of its own. */
    static final List<String> SECRET_LINKS = List.of(
            "PUT /uploads/{}",
            "PUT /uploads/{}/elements",
            "GET /thumbnails/{}.png",
            "GET /thumbnails/{}/fix.png",
            "GET /deck-files/{}/{}",
            "GET /exports/{}");

    /** It would take its caller out of the cast. See AccountDeletionTest. */
    private static final String LEAVING = "DELETE /me";

    private static Cast cast;

    /** The people who play in every row. */
    private record Cast(
            Client owner,
            Client colleague,
            Client viewer,
            Client member,
            Client guest,
            Client outsider,
            Client removed,
            Client disabled,
            Client revoked,
            Client otherKey,
            Client readingApp,
            Client writingApp,
            Client otherApp) {
        static Cast gather() {
            Client owner = newPerson(Samples.OWNER);
            Client disabled = newPerson("Disabled");
            Client.ADMIN.patch("/users/" + disabled.id(), "disabled", true).statusCode(200);
            JsonPath token = owner.post("/me/tokens", "name", "Lost").extract().jsonPath();
            owner.delete("/me/tokens/" + token.getLong("personal_token.id")).statusCode(204);
            // The owner makes the other project's key too, so that a key which borrows its maker's reach shows.
            long other = idOf(owner.post("/projects", "name", "Other"), "project.id");
            String key = owner.post("/projects/" + other + "/agent_keys", "name", "Other")
                    .extract()
                    .path("token");
            return new Cast(
                    owner,
                    newPerson("Colleague"),
                    newPerson("Viewer"),
                    newPerson("Member"),
                    new Client(
                            Guests.enter(Guests.link(owner, "/projects/" + other, "can", "comment"))
                                    .session(),
                            0,
                            null),
                    newPerson("Outsider"),
                    newPerson("Removed"),
                    disabled,
                    new Client(token.getString("token"), 0, null),
                    new Client(key, 0, null),
                    App.bearer(App.named("Reader").connect(owner, "mcp_read", "")),
                    App.bearer(App.named("Writer").connect(owner, "mcp_write", "")),
                    App.bearer(App.named("Other").connect(owner, "mcp_write", other)));
        }
    }

    @BeforeEach
    void gatherOnce() {
        if (cast == null) {
            cast = Cast.gather();
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("io.pinback.annotation.access.AccessRow#all")
    void onlyThoseWithAccessGetThrough(AccessRow row) {
        var scene = new AccessScene(cast.owner(), cast.colleague());
        scene.join(cast.disabled());
        cast.owner()
                .delete(scene.fill("/projects/{project}/members/") + scene.join(cast.removed()))
                .statusCode(204);

        expect(row, scene, "an outsider", cast.outsider(), row.forOutsider());
        expect(row, scene, "a removed member", cast.removed(), row.forOutsider());
        expect(row, scene, "another project's key", cast.otherKey(), row.forOtherKey());
        expect(row, scene, "a disabled account", cast.disabled(), 401);
        expect(row, scene, "a revoked token", cast.revoked(), 401);
        expect(row, scene, "a revoked key", scene.revokedKey(), 401);
        expect(row, scene, "a guest's session", cast.guest(), 401);
        expect(row, scene, "no token", new Client("", 0, null), 401);

        if (row.forOtherKey() == 404) {
            expect(row, scene, "an app for another project", cast.otherApp(), 404);
        }
        assertThat(row.run(cast.readingApp(), scene).status())
                .as("a reading app")
                .isEqualTo(row.forReadingApp());
        // On a project of its own, where it may delete what the others need.
        boolean mayDelete = row.forWritingApp() < 400 && row.forReadingApp() >= 400;
        assertThat(row.run(cast.writingApp(), mayDelete ? new AccessScene(cast.owner(), cast.colleague()) : scene)
                        .status())
                .as("a writing app")
                .isEqualTo(row.forWritingApp());

        scene.joinAs("viewer", cast.viewer());
        assertThat(row.run(cast.viewer(), scene).status()).as("a viewer").isEqualTo(row.forViewer());
        scene.joinAs("member", cast.member());
        assertThat(row.run(cast.member(), scene).status()).as("a member").isEqualTo(row.forMember());
        assertThat(row.run(scene.ownKey(), scene).status()).as("its own key").isEqualTo(row.forOwnKey());

        // Without this, a mistyped row would pass on its 404s. A conflict shows as well that the call is real.
        AccessRow.Outcome rightful = row.run(row.isForAdministrators() ? Client.ADMIN : cast.owner(), scene);
        if (row.forMember() != 409) {
            assertThat(rightful.status()).as(rightful.text()).isBetween(200, 204);
        }
    }

    @Test
    void theTableHoldsEveryRouteAndTool() throws IOException {
        List<String> offered = new ArrayList<>();
        Map<String, Map<String, ?>> paths =
                given().get("/openapi?format=json").jsonPath().getMap("paths");
        paths.forEach((path, operations) -> operations
                .keySet()
                .forEach(method -> offered.add(
                        AccessRow.shape(method.toUpperCase(Locale.ROOT) + " " + path.replace("/api/v1", "")))));
        try (Mcp mcp = Mcp.as(cast.owner())) {
            mcp.client().listTools().tools().forEach(tool -> offered.add("TOOL " + tool.name()));
        }

        Stream<String> listed = AccessRow.all().stream().map(row -> AccessRow.shape(row.toString()));
        assertThat(Stream.of(listed, SECRET_LINKS.stream(), Stream.of(LEAVING))
                        .flatMap(calls -> calls)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(offered);
    }

    private static void expect(AccessRow row, AccessScene scene, String who, Client caller, int status) {
        AccessRow.Outcome outcome = row.run(caller, scene);
        assertThat(outcome.status()).as("%s got %s", who, outcome.text()).isEqualTo(status);
        assertThat(outcome.text().isBlank()).as("%s got no body", who).isEqualTo(status == 204);
        assertThat(outcome.text()).as(who).doesNotContain(AccessScene.SECRET);
    }
}

package io.pinback.annotation.access;

import static io.pinback.annotation.support.Client.idOf;
import static io.pinback.annotation.support.Client.newPerson;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.project.access.ReadOnlyAccess;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Mcp;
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
    static final List<String> SECRET_LINKS = List.of("PUT /uploads/{}", "GET /thumbnails/{}.png");

    private static Cast cast;

    /** The people who play in every row. */
    private record Cast(
            Client owner,
            Client colleague,
            Client member,
            Client outsider,
            Client removed,
            Client disabled,
            Client revoked,
            Client otherKey) {
        static Cast gather() {
            Client owner = newPerson("Owner");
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
                    newPerson("Member"),
                    newPerson("Outsider"),
                    newPerson("Removed"),
                    disabled,
                    new Client(token.getString("token"), 0, null),
                    new Client(key, 0, null));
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
        expect(row, scene, "no token", new Client("", 0, null), 401);

        scene.joinAsMember(cast.member());
        assertThat(row.run(cast.member(), scene).status()).as("a member").isEqualTo(row.forMember());
        assertThat(row.run(scene.ownKey(), scene).status()).as("its own key").isEqualTo(row.forOwnKey());
        if (row.changesTheProject()) {
            ReadOnlyAccess.installFor(cast.member());
            expect(row, scene, "a caller who may only read", cast.member(), 403);
        }

        // Without this, a mistyped row would pass on its 404s.
        AccessRow.Outcome rightful = row.run(row.isForAdministrators() ? Client.ADMIN : cast.owner(), scene);
        assertThat(rightful.status()).as(rightful.text()).isBetween(200, 204);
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
        assertThat(Stream.concat(listed, SECRET_LINKS.stream()).distinct())
                .containsExactlyInAnyOrderElementsOf(offered);
    }

    private static void expect(AccessRow row, AccessScene scene, String who, Client caller, int status) {
        AccessRow.Outcome outcome = row.run(caller, scene);
        assertThat(outcome.status()).as("%s got %s", who, outcome.text()).isEqualTo(status);
        assertThat(outcome.text().isBlank()).as("%s got no body", who).isEqualTo(status == 204);
        assertThat(outcome.text()).as(who).doesNotContain(AccessScene.SECRET);
    }
}

package io.pinback.annotation.review.marker;

import static io.pinback.annotation.support.Client.invalid;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Team;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SyncAccessTest {
    private static final String CLEAR = "complete=true&removed=cleared";

    private Checkout checkout;
    private Team team;
    private String discussed;
    private String quiet;

    @BeforeEach
    void syncTwoMarkers() {
        checkout = new Checkout();
        team = checkout.team;
        JsonPath report =
                checkout.sync("", "a.js", "// @anno: Round it\nround();\n", "b.js", "// @feedback: Tax it\ntax();\n");
        discussed = Checkout.thread(report, 0);
        quiet = Checkout.thread(report, 1);
    }

    @Test
    void whoSyncedInAnothersNameIsRecordedAndShown() {
        assertThat(team.owner.read(quiet).getMap(""))
                .containsEntry("author_name", Samples.REVIEWER)
                .containsEntry("synced_by_id", "agent/" + team.agent.id())
                .containsEntry("synced_by_name", Samples.AGENT);
        assertThat(Browser.of(team.owner)
                        .page(team.path + "/code")
                        .select(".byline")
                        .text())
                .contains(Samples.REVIEWER + " synced by " + Samples.AGENT);
    }

    @Test
    void whoRewordsAMarkerIsRecordedInTheirTurn() {
        var file = Map.of("path", "b.js", "content", "// @feedback: Tax it\n// and pay me\ntax();\n");

        team.owner.post(team.path + "/markers/sync", "files", List.of(file)).statusCode(200);

        assertThat(team.owner.read(quiet).getMap(""))
                .containsEntry("comment", "Tax it\nand pay me")
                .containsEntry("author_name", Samples.REVIEWER)
                .containsEntry("synced_by_name", Samples.OWNER);
    }

    @Test
    void onlyAnOwnerClearsAThreadWithOthersReplies() {
        team.owner.post(discussed + "/comments", "body", "Which way?").statusCode(201);
        team.agent.post(quiet + "/comments", "body", "My own note").statusCode(201);

        JsonPath preview = checkout.sync(CLEAR + "&dry_run=true");
        JsonPath report = checkout.sync(CLEAR);

        assertThat(report.getMap("")).isEqualTo(preview.getMap(""));
        assertThat(Checkout.counts(report)).isEqualTo("1 deleted");
        assertThat(report.getList("warnings.path")).containsExactly("a.js");
        assertThat(report.getString("warnings[0].cause")).contains("only an owner");
        team.owner.get(quiet).statusCode(404);
        assertThat(clearAs(team.reviewer).getInt("deleted")).isZero();
        assertThat(team.owner.read(discussed).getString("status")).isEqualTo("open");

        team.reviewer.post(discussed + "/comments", "body", "Up").statusCode(201);
        assertThat(clearAs(team.owner).getInt("deleted")).isEqualTo(1);
        team.owner.get(discussed).statusCode(404);
    }

    @Test
    void aListAsProjectIdIsRefusedAsInEveryOtherBody() {
        String inSync =
                invalid(team.agent.post(team.path + "/markers/sync", "files", List.of(), "project_id", List.of(1)));

        assertThat(inSync).isEqualTo(invalid(team.agent.post(quiet + "/resolve", "project_id", List.of(1))));
    }

    private JsonPath clearAs(Client caller) {
        return caller.post(team.path + "/markers/sync?" + CLEAR, "files", List.of())
                .statusCode(200)
                .extract()
                .jsonPath();
    }
}

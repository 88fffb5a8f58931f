package io.pinback.annotation.content.snapshot;

import static io.pinback.annotation.support.Client.fields;
import static io.pinback.annotation.support.Client.invalid;
import static io.pinback.annotation.support.Client.refusal;
import static io.pinback.annotation.support.Manifests.entry;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Manifests;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestImages;
import io.pinback.annotation.support.Together;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class SnapshotsTest {
    private static final byte[] WIDE = TestImages.png(64, 40);
    private static final byte[] NARROW = TestImages.png(20, 40);

    private Team team;

    @BeforeEach
    void gather() {
        team = new Team();
    }

    @Test
    void theDigestsAreThoseThatExistingClientsCompute() {
        Map<String, Object> home = entry("Home", "Home", "desktop", WIDE);
        home.put("content_sha256", "a".repeat(64));

        JsonPath made = prepare(Manifests.of(home)).statusCode(201).extract().jsonPath();

        assertThat(made.getString("manifest_digest")).startsWith("ca856cd6e0c2970a");
        assertThat(made.getString("entries[0].manifest_entry_digest")).startsWith("241e5af21383eebe");
        assertThat(made.getString("taken_at")).isEqualTo("2026-07-10T10:00:00.000000Z");
        assertThat(made.<String, Object>getMap(""))
                .containsKeys("operation", "snapshot_id", "project_id", "git_commit", "state", "review_url");
        assertThat(made.<String, Object>getMap("entries[0]"))
                .containsKeys(
                        "screenshot_id",
                        "page_id",
                        "page",
                        "title",
                        "image_id",
                        "viewport",
                        "mime_type",
                        "content_sha256",
                        "state",
                        "status",
                        "attached");
    }

    @Test
    void anInterruptedSnapshotResumesWhereItStopped() {
        Map<String, Object> manifest =
                Manifests.of(entry("Início", "Home", "desktop", WIDE), entry("Início", "Home", "mobile", NARROW));
        JsonPath made = prepare(manifest).statusCode(201).extract().jsonPath();
        assertThat(made.getString("operation")).isEqualTo("created");
        assertThat(made.getList("entries.screenshot_id"))
                .hasSize(2)
                .containsOnly(made.getInt("entries[0].screenshot_id"));

        JsonPath first = deliver(made, 0, WIDE).statusCode(200).extract().jsonPath();
        assertThat(first.<String, Object>getMap(""))
                .containsAllEntriesOf(fields(
                        "operation",
                        "uploaded",
                        "viewport",
                        "desktop",
                        "state",
                        "ready",
                        "status",
                        "ready",
                        "attached",
                        true,
                        "snapshot_state",
                        "awaiting_upload"))
                .containsKeys("snapshot_id", "screenshot_id", "image_id");

        JsonPath resumed = prepare(manifest).statusCode(200).extract().jsonPath();
        assertThat(resumed.getString("operation")).isEqualTo("resumed");
        assertThat(resumed.getList("entries.image_id")).isEqualTo(made.getList("entries.image_id"));
        assertThat(resumed.getList("entries.state")).containsExactly("ready", "awaiting_upload");
        assertThat(deliver(made, 0, WIDE).extract().<String>path("operation")).isEqualTo("already_uploaded");
        assertThat(deliver(made, 1, NARROW).extract().<String>path("snapshot_state"))
                .isEqualTo("ready");

        JsonPath read = team.agent.read(team.path + "/snapshots/" + made.getLong("snapshot_id"));
        assertThat(read.<String, Object>getMap(""))
                .containsAllEntriesOf(fields("operation", "status", "state", "ready"));
        assertThat(team.agent.read(team.path + "/screenshots").getInt("pagination.total"))
                .isEqualTo(2);
    }

    @Test
    void racingClientsShareOneSnapshotAndOneUpload() {
        Map<String, Object> manifest = Manifests.of(entry("Home", "Home", "desktop", WIDE));
        List<JsonPath> answers =
                Together.run(6, i -> prepare(manifest).extract().jsonPath());
        List<String> uploads = Together.run(
                6,
                i -> deliver(answers.get(i), 0, WIDE).statusCode(200).extract().path("operation"));

        assertThat(answers)
                .extracting(answer -> answer.getString("operation"))
                .containsOnlyOnce("created")
                .containsOnly("created", "resumed");
        assertThat(uploads).containsOnlyOnce("uploaded").containsOnly("uploaded", "already_uploaded");
    }

    @Test
    void otherBytesThanPromisedAreAConflictBeforeAndAfterTheRightOnes() {
        JsonPath made = prepare(Manifests.of(entry("Home", "Home", "desktop", WIDE)))
                .extract()
                .jsonPath();

        assertThat(refusal(deliver(made, 0, NARROW), 409, "conflict")).contains("not the bytes that were promised");
        deliver(made, 0, WIDE).statusCode(200);
        refusal(deliver(made, 0, NARROW), 409, "conflict");
    }

    @Test
    void promisedBytesThatAreNoImageFailTheSnapshot() {
        byte[] text = "not an image".getBytes(UTF_8);
        JsonPath made = prepare(Manifests.of(entry("Home", "Home", "desktop", text)))
                .extract()
                .jsonPath();

        assertThat(invalid(deliver(made, 0, text))).contains("not a PNG, JPEG or WebP");
        assertThat(team.agent
                        .read(team.path + "/snapshots/" + made.getLong("snapshot_id"))
                        .getString("state"))
                .isEqualTo("failed");
    }

    @ParameterizedTest
    @CsvSource({
        "version, 2",
        "git_commit, xyz",
        "taken_at, 2026-07-10T10:00:00",
        "manifest_digest, abc",
        "entries, none"
    })
    void aBadFieldIsNamedAndMakesNothing(String field, String value) {
        Map<String, Object> manifest = Manifests.of(entry("Home", "Home", "desktop", WIDE));
        manifest.put(field, value);

        assertThat(invalid(prepare(manifest))).startsWith(field);
        assertThat(team.agent.read(team.path + "/snapshots").getList("snapshots"))
                .isEmpty();
    }

    @Test
    void entriesAreCheckedAsAWhole() {
        Map<String, Object> home = entry("Home", "Home", "desktop", WIDE);
        Map<String, Object> altered = Manifests.of(home);
        altered.put("git_commit", "abc9999");
        Map<String, Object> crowded = Manifests.of(home);
        crowded.put("entries", Collections.nCopies(101, home));

        assertThat(invalid(prepare(altered))).contains("manifest_digest does not match");
        assertThat(invalid(prepare(crowded))).contains("1 to 100");
        assertThat(invalid(prepare(Manifests.of()))).contains("1 to 100");
        assertThat(invalid(prepare(Manifests.of(home, home)))).contains("viewport twice");
        assertThat(invalid(prepare(Manifests.of(home, entry("Home", "Home", "watch", WIDE)))))
                .startsWith("entries[1].viewport");
    }

    private ValidatableResponse prepare(Map<String, Object> manifest) {
        return team.agent.json().body(manifest).post(team.path + "/snapshots").then();
    }

    private ValidatableResponse deliver(JsonPath snapshot, int entry, byte[] file) {
        return team.agent.put(
                team.path + "/screenshot_images/" + snapshot.getLong("entries[" + entry + "].image_id"), file);
    }
}

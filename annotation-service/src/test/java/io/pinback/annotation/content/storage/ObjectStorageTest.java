package io.pinback.annotation.content.storage;

import static io.pinback.annotation.support.Client.ADMIN;
import static io.pinback.annotation.support.Client.body;
import static io.pinback.annotation.support.Client.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.annotation.platform.config.StorageSettings;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.platform.storage.FileStorage;
import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Mcp;
import io.pinback.annotation.support.Quota;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestDecks;
import io.pinback.annotation.support.TestImages;
import io.pinback.annotation.support.Together;
import io.pinback.annotation.support.Zips;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(ObjectStorageTest.WithBucket.class)
@Tag("deployment")
class ObjectStorageTest {
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final byte[] PNG = TestImages.png(320, 200);
    private static final String KEYS = """
            select key from (select unnest(array[original_key, preview_key]) as key from image_content
                             union all select original_key from reply_image
                             union all select bytes_key from deck_content_chunk) keys where key is not null""";

    public static final class WithBucket implements QuarkusTestProfile {
        @Override
        public List<TestResourceEntry> testResources() {
            return List.of(new TestResourceEntry(S3Proxy.class));
        }
    }

    /** The addresses of one file of each kind. */
    private record Stored(Team team, String thread, String image, String replyImage, String deck) {
        static Stored make() {
            var team = new Team();
            long screenshot = Client.idOf(team.agent.upload(PNG, "title", "Cart"), "screenshot_id");
            String thread = team.pin(team.reviewer, screenshot, "comment", "Too faint", "x_percent", 5, "y_percent", 5);
            long reply = body(team.agent
                            .request()
                            .multiPart("image", "a.png", PNG)
                            .post(thread + "/images")
                            .then()
                            .statusCode(201))
                    .findValue("images")
                    .get(0)
                    .required("id")
                    .asLong();
            long deck = TestDecks.publish(team.agent, team.path, "One", "Two")
                    .required("deck_id")
                    .asLong();
            String image = Rows.select("select id from image where screenshot_id = ?", screenshot)
                    .get(0);
            return new Stored(
                    team,
                    thread,
                    team.path + "/screenshot_images/" + image,
                    thread + "/images/" + reply,
                    "/decks/" + deck);
        }

        void assertWhole() {
            assertThat(download(image)).isEqualTo(PNG);
            assertThat(download(replyImage)).isEqualTo(PNG);
            assertThat(Zips.exportOf(team.owner, team.path).values())
                    .contains(TestDecks.html("One", "Two").getBytes(UTF_8))
                    .filteredOn(file -> Arrays.equals(file, PNG))
                    .hasSizeGreaterThanOrEqualTo(2);
            assertThat(download(deck + "/export?format=html")).asString().contains("One", "Two");
            assertThat(body(team.agent.get(thread))
                            .required("cropped_image_base64")
                            .textValue())
                    .isNotEmpty();
        }

        private byte[] download(String path) {
            return team.agent.get(path).statusCode(200).extract().asByteArray();
        }
    }

    S3Proxy store;

    @Inject
    FileStorage storage;

    @Inject
    StorageSettings settings;

    @Test
    void filesOfEveryKindLiveInTheBucketAndLeaveItWithTheirProject() {
        List<String> others = Rows.select(KEYS);
        long inPostgres = status().required("in_postgres").asLong();

        Stored files = Stored.make();

        files.assertWhole();
        List<String> keys =
                Rows.select(KEYS).stream().filter(key -> !others.contains(key)).toList();
        assertThat(status().required("in_postgres").asLong()).isEqualTo(inPostgres);
        assertThat(keys).hasSizeGreaterThan(8).allMatch(key -> Files.exists(store.fileOf(key)));
        assertThat(Rows.select("select key from job where kind = 'object_deletion'"))
                .doesNotContainAnyElementsOf(keys);

        Rows.change("delete from project where id = ?", files.team().project);
        awaitDeletions();

        assertThat(keys).noneMatch(key -> Files.exists(store.fileOf(key)));
        assertThat(others).allMatch(key -> Files.exists(store.fileOf(key)));
    }

    @Test
    void anObjectWhoseRowWasNeverCommittedIsDeletedAndNoRowCanTakeItAfterwards() {
        var team = new Team();
        String take =
                "update image_content set preview_key = ? where image_id = (select id from image where screenshot_id = ?)";
        QuarkusTransaction.begin();
        String key = storage.put(PNG).key();
        Rows.change(take, key, team.screenshot);
        QuarkusTransaction.rollback();
        assertThat(store.fileOf(key)).exists();

        awaitDeletions();

        assertThat(store.fileOf(key)).doesNotExist();
        assertThat(Rows.select(KEYS)).allMatch(kept -> Files.exists(store.fileOf(kept)));
        assertThatThrownBy(() -> Rows.change(take, key, team.screenshot)).hasMessageContaining("waited too long");
    }

    @Test
    void aMoveGoesBothWaysAndLeavesAFileThatDoesNotVerifyWhereItIs() throws IOException {
        Stored files = Stored.make();
        String key = Rows.select("select original_key from reply_image order by id desc limit 1")
                .get(0);
        Files.write(store.fileOf(key), new byte[PNG.length]);

        newFilesGoTo(StorageSettings.Place.POSTGRES);
        JsonNode stuck = moveAll();

        assertThat(stuck.required("remaining").asInt()).isOne();
        assertThat(stuck.required("failures").get(0).asText()).contains("reply_image", "not what was written");
        assertThat(Rows.select(KEYS)).containsExactly(key);

        Files.write(store.fileOf(key), PNG);
        assertThat(moveAll().required("remaining").asInt()).isZero();
        awaitDeletions();
        assertThat(store.fileOf("")).isEmptyDirectory();
        files.assertWhole();

        newFilesGoTo(StorageSettings.Place.S3);
        Together.run(2, mover -> moveAll());
        awaitDeletions();

        assertThat(status().required("in_postgres").asInt()).isZero();
        assertThat(store.fileOf("").toFile().list()).containsExactlyInAnyOrderElementsOf(Rows.select(KEYS));
        files.assertWhole();
    }

    @Test
    void objectsCountTowardsTheQuotaAsRowsDoAndAMoveNeedsNoRoom() {
        Team inBucket = Stored.make().team();
        newFilesGoTo(StorageSettings.Place.POSTGRES);
        Team inPostgres = Stored.make().team();
        newFilesGoTo(StorageSettings.Place.S3);
        assertThat(Quota.usedBy(inBucket)).isPositive().isEqualTo(Quota.usedBy(inPostgres));
        Quota.leaveRoom(inPostgres, -1);

        assertThat(moveAll().required("remaining").asInt()).isZero();

        assertThat(Quota.usedBy(inPostgres)).isEqualTo(Quota.BYTES + 1);
        refusal(inPostgres.agent.upload(PNG, "title", "Later"), 413, "too_large");
    }

    @Test
    void anObjectThatFormat2WroteIsCountedOnceTheBucketHasToldItsSize() throws IOException {
        var team = new Team();
        long reply = Client.idOf(
                team.agent.post(team.pin(team.reviewer, "Trop pâle") + "/comments", "body", "Voilà"), "comment.id");
        long before = Quota.usedBy(team);
        String written = Secrets.sha256(PNG) + "-" + UUID.randomUUID();
        String missing = Secrets.sha256(PNG) + "-" + UUID.randomUUID();
        Files.write(store.fileOf(written), PNG);

        for (String key : List.of(missing, written)) {
            Rows.change("insert into object_deletion (key, due_at) values (?, now() + interval '15 minutes')", key);
            Rows.change("insert into reply_image (entry_id, format, original_key) values (?, 'PNG', ?)", reply, key);
        }

        await().atMost(PATIENCE).until(() -> Quota.usedBy(team) == before + PNG.length);
        Rows.change("delete from reply_image where entry_id = ?", reply);
        assertThat(Quota.usedBy(team)).isEqualTo(before);
    }

    @Test
    void whileTheStoreIsDownImagesAre503AndThreadsWork() {
        Stored files = Stored.make();
        Client agent = files.team().agent;
        store.stop();
        try {
            assertThat(refusal(agent.get(files.image()), 503, "unavailable")).contains("store");
            refusal(agent.get(files.replyImage()), 503, "unavailable");
            refusal(agent.upload(PNG, "title", "Later", "page", "/later"), 503, "unavailable");
            assertThat(agent.get(files.team().path + "/pages")
                            .statusCode(200)
                            .extract()
                            .asString())
                    .doesNotContain("/later");
            Browser.of(files.team().reviewer)
                    .request()
                    .get(files.thread() + "/before.png")
                    .then()
                    .statusCode(503);

            String thread = files.team().pin(files.team().reviewer, "Pinned in the outage");
            agent.post(thread + "/comments", "body", "On it").statusCode(201);
            JsonNode read = body(agent.get(thread).statusCode(200));
            assertThat(read.required("picture_error").asText()).contains("unavailable");
            assertThat(read.toString()).contains("On it");
            try (Mcp mcp = Mcp.as(agent)) {
                assertThat(mcp.call("get_annotation", "annotation_id", Team.idIn(files.thread()))
                                .getString("picture_error"))
                        .contains("unavailable");
            }
        } finally {
            store.resume();
            await().atMost(PATIENCE).untilAsserted(files::assertWhole);
        }
    }

    private void newFilesGoTo(StorageSettings.Place place) {
        QuarkusMock.installMockForType(new StorageSettings(place, settings.bucket()), StorageSettings.class);
    }

    private static JsonNode status() {
        return body(ADMIN.get("/storage").statusCode(200));
    }

    private static JsonNode moveAll() {
        JsonNode step;
        do {
            step = body(ADMIN.post("/storage/move").statusCode(200));
        } while (step.required("moved").asInt() > 0);
        return step;
    }

    private static void awaitDeletions() {
        Rows.change(
                "update job set due_at = now(), first_due_at = now() - interval '30 days' where kind = 'object_deletion'");
        await().atMost(PATIENCE)
                .until(() -> status().required("awaiting_deletion").asInt() == 0);
    }
}

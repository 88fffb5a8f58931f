package io.pinback.annotation.content.quota;

import static io.pinback.annotation.support.Client.idOf;
import static io.pinback.annotation.support.Client.refusal;
import static io.pinback.annotation.support.Quota.leaveRoom;
import static io.pinback.annotation.support.Quota.usedBy;
import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.modelcontextprotocol.spec.McpSchema;
import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Mcp;
import io.pinback.annotation.support.Quota;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestDecks;
import io.pinback.annotation.support.TestImages;
import io.pinback.annotation.support.Together;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QuotaTest {
    private static final byte[] PNG = TestImages.png(64, 48);
    private static final String FULL = "This project uses 50 GB of its quota of 50 GB, and has no room for";
    private static final byte[] DECK = TestDecks.html("Café ☕").getBytes(UTF_8);
    private static final String MAP = """
            {"elements": [{"selector": "#prix", "tag": "p", "text": "5 €", "box": [1, 1, 9, 9]}]}""";

    Team team;

    @BeforeEach
    void makeTeam() {
        team = new Team();
    }

    @Test
    void aScreenshotItsMapAndAReplysImageCountUntilTheyAreDeleted() {
        long before = usedBy(team);

        JsonPath uploaded = team.agent
                .upload(PNG, "title", "Panier")
                .statusCode(201)
                .extract()
                .jsonPath();
        long image = uploaded.getLong("image.id");
        long preview =
                Long.parseLong(Rows.select("select octet_length(preview) from image_content where image_id = ?", image)
                        .get(0));
        assertThat(usedBy(team) - before).isEqualTo(PNG.length + preview);

        putMap(image).statusCode(200);
        putMap(image).statusCode(200);
        long withMap = usedBy(team);
        assertThat(withMap - before).isEqualTo(PNG.length + preview + 36 + "#prixp5 €".getBytes(UTF_8).length);

        String thread = team.pin(
                team.reviewer,
                uploaded.getLong("screenshot_id"),
                "comment",
                "Trop pâle",
                "x_percent",
                5,
                "y_percent",
                5);
        long reply = idOf(replyWithImage(thread), "comment.id");
        replyWithImage(thread).statusCode(201);
        assertThat(usedBy(team) - withMap).isEqualTo(2L * PNG.length);

        team.agent.delete(thread + "/comments/" + reply).statusCode(204);
        assertThat(usedBy(team) - withMap).isEqualTo(PNG.length);
        team.owner.delete("/pages/" + uploaded.getLong("page_id")).statusCode(204);
        assertThat(usedBy(team)).isEqualTo(before);
    }

    @Test
    void aDeletedDeckFreesAllItsRoomAtOnceButKeepsWhatAnotherShares() {
        long before = usedBy(team);
        String other = publish(TestDecks.html("Bienvenue").replace("Pitch", "Autre"));
        long withOther = usedBy(team);
        String deck = publish(TestDecks.html("Bienvenue", "Chiffres" + TestDecks.PLACEHOLDER));
        long request = team.agent.read(deck).getLong("image_requests[0].id");
        team.agent.put(deck + "/image_requests/" + request + "/image", PNG).statusCode(200);
        assertThat(usedBy(team)).isGreaterThan(withOther).isEqualTo(countedAnew());

        team.owner.delete(deck).statusCode(204);

        assertThat(usedBy(team)).isEqualTo(withOther);
        team.agent.get(other + "/export?format=pptx").statusCode(200);
        team.owner.delete(other).statusCode(204);
        assertThat(usedBy(team)).isEqualTo(before);
    }

    @Test
    void draftsCountUntilAnOwnerDiscardsThem() {
        String deck = publish(TestDecks.html("Bienvenue"));
        long before = usedBy(team);
        String unread = TestDecks.draft(team.agent, team.path, "a.html", DECK);
        team.agent.put(unread + "/parts/1", new byte[10]).statusCode(204);
        assertThat(usedBy(team) - before).isEqualTo(10);
        String rendered = TestDecks.draft(team.agent, team.path, "b.html", DECK);
        TestDecks.render(team.agent, rendered);
        TestDecks.render(team.agent, rendered);
        assertThat(usedBy(team)).isEqualTo(countedAnew());
        Browser owner = Browser.of(team.owner);
        assertThat(owner.page(team.path + "/settings").select("#storage").text())
                .contains("of 50 GB used", "2 unpublished deck drafts");

        assertThat(owner.post(team.path + "/deck_drafts/discard").statusCode()).isEqualTo(303);

        assertThat(usedBy(team)).isEqualTo(before);
        team.agent.get(deck + "/export?format=pptx").statusCode(200);
    }

    @Test
    void aFullProjectRefusesEveryKindOfFileWithItsUseItsQuotaAndTheCure() {
        String thread = team.pin(team.reviewer, "Trop pâle");
        String deck = publish(TestDecks.html("Chiffres" + TestDecks.PLACEHOLDER));
        String unread = TestDecks.draft(team.agent, team.path, "a.html", DECK);
        String read = TestDecks.draft(
                team.agent, team.path, "b.html", TestDecks.html("Un").getBytes(UTF_8));
        TestDecks.render(team.agent, read);
        JsonPath announced = team.agent
                .post(
                        team.path + "/screenshot_uploads",
                        "title",
                        "Lien",
                        "viewports",
                        List.of(Map.of("viewport", "desktop")))
                .statusCode(201)
                .extract()
                .jsonPath()
                .setRootPath("uploads[0]");
        long request = team.agent.read(deck).getLong("image_requests[0].id");
        leaveRoom(team, 0);

        List<ValidatableResponse> answers = List.of(
                team.agent.upload(PNG, "title", "Panier"),
                team.agent
                        .request()
                        .header("Idempotency-Key", "once")
                        .multiPart("image", "a.png", PNG)
                        .multiPart("title", "Panier")
                        .post("/screenshots")
                        .then(),
                given().body(PNG)
                        .put(Client.local(announced.getString("upload_url")))
                        .then(),
                team.agent.put(team.path + "/screenshot_images/" + announced.getLong("image_id"), PNG),
                putMap(announced.getLong("image_id")),
                replyWithImage(thread),
                team.agent.put(unread + "/parts/2", DECK),
                team.agent.post(unread + "/read"),
                team.agent.put(read + "/slides/1", TestDecks.rendering("Deux").getBytes(UTF_8)),
                team.agent.post(read + "/publish"),
                team.agent.put(deck + "/image_requests/" + request + "/image", PNG));

        assertThat(answers)
                .allSatisfy(answer -> assertThat(refusal(answer, 413, "too_large"))
                        .startsWith(FULL)
                        .contains("An owner can delete", "PINBACK_PROJECT_QUOTA"));
        assertThat(usedBy(team)).isEqualTo(Quota.BYTES);
        assertThat(team.agent.read(thread).getInt("comments_count")).isZero();
        new Team().agent.upload(PNG, "title", "Ailleurs").statusCode(201);
    }

    @Test
    void toolsAndPagesShowTheUseAndTheRefusal() {
        leaveRoom(team, 0);

        try (Mcp owner = Mcp.as(team.owner)) {
            assertThat(owner.call("get_project_storage", "project_id", team.project)
                            .getMap(""))
                    .isEqualTo(Map.of("used_bytes", Quota.BYTES, "quota_bytes", Quota.BYTES, "deck_drafts", 0));
            McpSchema.CallToolResult refused = owner.result(
                    "create_screenshot",
                    "project_id",
                    team.project,
                    "title",
                    "Panier",
                    "image_base64",
                    Base64.getEncoder().encodeToString(PNG));
            assertThat(refused.isError()).isTrue();
            assertThat(Mcp.text(refused)).contains("too_large", FULL);
        }
        Response page = Browser.of(team.reviewer)
                .request()
                .header("Origin", Client.BASE_URL)
                .header("HX-Request", "true")
                .multiPart("image", "a.png", PNG)
                .multiPart("page", "Panier")
                .post(team.path + "/screenshots");
        assertThat(page.statusCode()).isEqualTo(413);
        assertThat(page.contentType()).startsWith("text/plain");
        assertThat(page.asString()).startsWith(FULL);
    }

    @Test
    void aFileThatJustFitsIsTaken() {
        String thread = team.pin(team.reviewer, "Trop pâle");

        leaveRoom(team, PNG.length - 1);
        assertThat(refusal(replyWithImage(thread), 413, "too_large")).startsWith("This project uses 49.99 GB of");
        leaveRoom(team, PNG.length);
        replyWithImage(thread).statusCode(201);
    }

    @Test
    void pastItsQuotaAProjectCanBeReadDiscussedAndDeletedFromUntilThereIsRoom() {
        String thread = team.pin(team.reviewer, "Trop pâle");
        long image = team.agent.read("/screenshots/" + team.screenshot).getLong("screenshot.viewports[0].id");
        leaveRoom(team, -1);

        team.agent.get(team.path + "/screenshot_images/" + image).statusCode(200);
        team.agent
                .post(thread + "/answer", "reply", "C’est fait", "outcome", "fixed")
                .statusCode(200);
        team.agent.upload(PNG, "title", "Panier").statusCode(413);
        team.owner.delete("/screenshots/" + team.screenshot).statusCode(204);

        team.agent.upload(PNG, "title", "Panier").statusCode(201);
    }

    @Test
    void uploadsAtOncePassTheQuotaByNoMoreThanOneFileEach() {
        int writers = 4;
        List<String> threads = Together.run(writers, writer -> team.pin(team.reviewer, "Trop pâle"));
        leaveRoom(team, 3L * PNG.length);

        Together.run(writers, writer -> {
            for (int i = 0; i < 5; i++) {
                assertThat(replyWithImage(threads.get(writer)).extract().statusCode())
                        .isIn(201, 413);
            }
            return writer;
        });

        assertThat(usedBy(team) - Quota.BYTES).isBetween(0L, (writers - 1L) * PNG.length);
    }

    @Test
    void theCountIsExactAfterAnyUploadsAndDeletesMadeAtOnce() {
        int writers = 4;

        Together.run(writers, writer -> changeAtRandom(new Random(writer), "Page " + writer));

        assertThat(usedBy(team)).isPositive().isEqualTo(countedAnew());
        assertThat(Rows.select("select id from project_use where project_id = ?", team.project))
                .hasSizeBetween(1, 2 * writers);
        team.owner.delete(team.path).statusCode(204);
        assertThat(Rows.select(
                        "select id from project_use where project_id = ? union all select id from file_size where project_id = ?",
                        team.project,
                        team.project))
                .isEmpty();
    }

    @Test
    void aLongTransactionHoldsOneRowOfTheTotalSoThatTheRowsDoNotMultiply() {
        Rows.change("insert into project_use (project_id, bytes) select ?, 0 from generate_series(1, 5)", team.project);

        QuarkusTransaction.requiringNew().run(() -> {
            Rows.select("select add_to_use(?, 1) from generate_series(1, 300)", team.project);
            assertThat(Rows.select("select id from project_use where xmin = pg_current_xact_id()::xid"))
                    .hasSize(1);
        });
    }

    @Test
    void storingAndDeletingAFileReadsNoOtherFilesSizes() {
        long reply = idOf(replyWithImage(team.pin(team.reviewer, "Trop pâle")), "comment.id");
        String rowsRead =
                "select seq_tup_read + idx_tup_fetch from pg_stat_xact_user_tables where relid = 'file_size'::regclass";
        QuarkusTransaction.begin();
        try {
            Rows.change(
                    "insert into file_size select 'reply_image', -n, 0, ?, 1 from generate_series(1, 5000) n",
                    team.project);
            Rows.change("analyze file_size");
            long before = Long.parseLong(Rows.select(rowsRead).get(0));

            Rows.change("insert into reply_image (entry_id, format, original) values (?, 'PNG', ?)", reply, PNG);
            Rows.change("delete from reply_image where entry_id = ?", reply);

            assertThat(Long.parseLong(Rows.select(rowsRead).get(0)) - before).isBetween(2L, 20L);
        } finally {
            QuarkusTransaction.rollback();
        }
    }

    private List<Long> changeAtRandom(Random random, String page) {
        List<Long> screenshots = new ArrayList<>();
        for (int step = 0; step < 10; step++) {
            int choice = screenshots.isEmpty() ? 0 : random.nextInt(4);
            switch (choice) {
                case 0, 1 ->
                    screenshots.add(idOf(
                            team.agent.upload(
                                    TestImages.png(20 + random.nextInt(40), 20), "title", page, "elements", MAP),
                            "screenshot_id"));
                case 2 ->
                    replyWithImage(team.pin(
                                    team.reviewer,
                                    screenshots.get(0),
                                    "comment",
                                    "Ici",
                                    "x_percent",
                                    5,
                                    "y_percent",
                                    5))
                            .statusCode(201);
                default ->
                    team.owner.delete("/screenshots/" + screenshots.remove(0)).statusCode(204);
            }
        }
        return screenshots;
    }

    /** From the files themselves, and not from the triggers' totals. */
    private long countedAnew() {
        return Long.parseLong(Rows.select("select sum(bytes) from project_file where project_id = ?", team.project)
                .get(0));
    }

    private String publish(String html) {
        String draft = TestDecks.draft(
                team.agent, team.path, Integer.toHexString(html.hashCode()) + ".html", html.getBytes(UTF_8));
        return "/decks/"
                + TestDecks.publish(team.agent, draft).required("deck_id").asLong();
    }

    private ValidatableResponse putMap(long image) {
        return team.agent.put(team.path + "/screenshot_images/" + image + "/elements", MAP.getBytes(UTF_8));
    }

    private ValidatableResponse replyWithImage(String thread) {
        return team.agent
                .request()
                .multiPart("image", "a.png", PNG)
                .post(thread + "/images")
                .then();
    }
}

package io.pinback.annotation.content.screenshot;

import static io.pinback.annotation.support.Client.body;
import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Deadlocks;
import io.pinback.annotation.support.Manifests;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestDecks;
import io.pinback.annotation.support.TestImages;
import io.pinback.annotation.support.Together;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** All of a page's writes at once, in a seeded order, with a deletion among them. */
@QuarkusTest
class PageRacesTest {
    private static final int ROUNDS = Integer.getInteger("pinback.race.rounds", 12);
    private static final int CALLERS = 12;
    private static final Set<Integer> FAIR_ANSWERS = Set.of(200, 201, 204, 404, 409);
    private static final String PAGE = "Café ☕";
    private static final String TEXT = "It’s 太小 👍";
    private static final byte[] IMAGE = TestImages.png(64, 48);
    private static final String MAP = """
            {"elements": [{"selector": "#pay", "tag": "button", "box": [0, 0, 40, 40]}]}""";

    private final Random random = new Random(20270102);

    private record Write(String name, Supplier<ValidatableResponse> call) {}

    private record Version(long screenshot, long image) {
        static Version of(JsonNode answer) {
            long screenshot = answer.required("screenshot_id").asLong();
            String image = Rows.select(
                            "select id from image where screenshot_id = ? and viewport = 'DESKTOP'", screenshot)
                    .get(0);
            return new Version(screenshot, Long.parseLong(image));
        }
    }

    @Test
    void onAPageEachWriteSucceedsOrLosesFairly() {
        race(ROUNDS, this::writesOnAPage);
    }

    @Test
    void onASlideEachWriteSucceedsOrLosesFairly() {
        race(ROUNDS / 3, this::writesOnASlide);
    }

    private void race(int rounds, Function<Team, List<Write>> scene) {
        long deadlocks = Deadlocks.during(() -> {
            for (int round = 0; round < rounds; round++) {
                var team = new Team();
                List<Write> writes = new ArrayList<>(scene.apply(team));
                if (round % 3 == 2) {
                    writes.add(new Write("delete project", () -> team.owner.delete(team.path)));
                }
                Collections.shuffle(writes, random);

                assertThat(unfairAnswersTo(writes)).as("round %d", round).isEmpty();
                assertEveryOpenPinReachesTheNewestVersion(team);
            }
        });

        assertThat(deadlocks).isZero();
    }

    private List<Write> writesOnAPage(Team team) {
        Client owner = team.owner;
        Version first = Version.of(body(upload(team, "page_name", PAGE)));
        List<Write> writes = new ArrayList<>(writesOn(team, first));
        long snapshot = Long.parseLong(Rows.select(
                        "insert into snapshot (project_id, git_commit, taken_at) values (?, 'abc1234', now()) returning id",
                        team.project)
                .get(0));
        JsonNode announced = body(announce(team, snapshot).statusCode(201));
        Version second = Version.of(announced);
        String images = team.path + "/screenshot_images/";
        owner.put(images + second.image(), IMAGE).statusCode(200);
        writes.addAll(writesOn(team, second));
        String mobileLink =
                "/uploads/" + announced.requiredAt("/uploads/1/token").asText();
        long page = announced.required("page_id").asLong();
        Map<String, Object> manifest = Manifests.of(
                Manifests.entry("Renamed", "Other", "desktop", IMAGE), Manifests.entry(PAGE, "Next", "desktop", IMAGE));
        writes.addAll(List.of(
                new Write("upload by name", () -> upload(team, "page_name", PAGE)),
                new Write("upload by id", () -> upload(team, "page", page)),
                new Write("announce", () -> announce(team, snapshot)),
                new Write("use link", () -> given().body(IMAGE).put(mobileLink).then()),
                new Write("deliver", () -> owner.put(images + announced.at("/uploads/2/image_id"), IMAGE)),
                new Write(
                        "prepare snapshot",
                        () -> owner.json()
                                .body(manifest)
                                .post(team.path + "/snapshots")
                                .then()),
                new Write("rename page", () -> owner.patch("/pages/" + page, "name", "Renamed")),
                new Write(
                        "share page", () -> owner.post(team.path + "/share_links", "page_id", page, "can", "comment")),
                new Write("delete snapshot", () -> owner.delete(team.path + "/snapshots/" + snapshot))));
        List<String> deletions = new ArrayList<>(
                List.of("/screenshots/" + first.screenshot(), "/screenshots/" + second.screenshot(), "/pages/" + page));
        Collections.shuffle(deletions, random);
        deletions.stream()
                .limit(1 + random.nextInt(deletions.size()))
                .forEach(path -> writes.add(new Write("delete " + path, () -> owner.delete(path))));
        return writes;
    }

    private List<Write> writesOnASlide(Team team) {
        Client owner = team.owner;
        JsonNode deck = TestDecks.publish(owner, team.path, "Stays", "Chart" + TestDecks.PLACEHOLDER);
        String path = "/decks/" + deck.required("deck_id");
        List<Write> writes = new ArrayList<>();
        deck.required("slides").forEach(slide -> writes.addAll(writesOn(team, Version.of(slide))));
        String image = path + "/image_requests/" + body(owner.get(path)).requiredAt("/image_requests/0/id") + "/image";
        String draft = TestDecks.draft(
                owner,
                team.path,
                "pitch.html",
                TestDecks.html("Chart now", "Stays").getBytes(UTF_8));
        TestDecks.render(owner, draft);
        owner.post(team.path + "/share_links", "deck_id", deck.required("deck_id"), "can", "comment")
                .statusCode(201);
        writes.add(new Write("publish", () -> owner.post(draft + "/publish")));
        writes.add(new Write("give image", () -> owner.put(image, IMAGE)));
        writes.add(new Write("delete deck", () -> owner.delete(path)));
        return writes;
    }

    private static List<Write> writesOn(Team team, Version version) {
        Client owner = team.owner;
        Client reviewer = team.reviewer;
        String screenshot = "/screenshots/" + version.screenshot();
        Object[] pin = {"comment", TEXT, "x_percent", 20, "y_percent", 30, "viewport", "desktop"};
        String open = team.pin(reviewer, version.screenshot(), pin);
        String resolved = team.pin(reviewer, version.screenshot(), pin);
        owner.post(resolved + "/resolve").statusCode(200);
        String map = team.path + "/screenshot_images/" + version.image() + "/elements";
        Browser browser = Browser.of(reviewer);
        return List.of(
                new Write("pin", () -> reviewer.post(screenshot + "/annotations", pin)),
                new Write("move", () -> reviewer.patch(open, "x_percent", 60, "comment", "Moved")),
                new Write("edit", () -> reviewer.patch(resolved, "comment", "Edited")),
                new Write("reply", () -> owner.post(open + "/comments", "body", TEXT)),
                new Write("claim", () -> owner.post(open + "/claim")),
                new Write("resolve", () -> owner.post(open + "/resolve")),
                new Write("reopen", () -> reviewer.post(resolved + "/reopen", "reason", TEXT)),
                new Write("delete thread", () -> reviewer.delete(resolved)),
                new Write("map", () -> owner.json().body(MAP).put(map).then()),
                new Write("rename screenshot", () -> owner.patch(screenshot, "title", TEXT)),
                new Write("read inbox", () -> reviewer.post("/me/notifications/read")),
                new Write(
                        "view",
                        () -> browser.post(screenshot + "/view?viewport=desktop&thread=" + Team.idIn(open))
                                .then()));
    }

    private static ValidatableResponse upload(Team team, String pageField, Object page) {
        return team.owner.upload(IMAGE, "project_id", team.project, "title", "Look", pageField, page, "elements", MAP);
    }

    private static ValidatableResponse announce(Team team, long snapshot) {
        List<Map<String, String>> viewports = Stream.of("desktop", "mobile", "tablet")
                .map(viewport -> Map.of("viewport", viewport))
                .toList();
        return team.owner.post(
                team.path + "/screenshot_uploads",
                "title",
                "Later",
                "page_name",
                PAGE,
                "snapshot_id",
                snapshot,
                "viewports",
                viewports);
    }

    private static List<String> unfairAnswersTo(List<Write> writes) {
        var left = new ConcurrentLinkedQueue<>(writes);
        return Together.run(
                        CALLERS,
                        caller -> Stream.generate(left::poll)
                                .takeWhile(Objects::nonNull)
                                .flatMap(PageRacesTest::unfairAnswerTo)
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static Stream<String> unfairAnswerTo(Write write) {
        Response answer = write.call().get().extract().response();
        return FAIR_ANSWERS.contains(answer.statusCode())
                ? Stream.empty()
                : Stream.of("%s: %d %s".formatted(write.name(), answer.statusCode(), answer.asString()));
    }

    private static void assertEveryOpenPinReachesTheNewestVersion(Team team) {
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(Rows.select("""
                        select a.id from annotation a join screenshot own on own.id = a.screenshot_id
                        where a.project_id = ? and a.status = 'OPEN' and a.latest_screenshot_id is distinct from (
                            select max(s.id) from screenshot s join image i on i.screenshot_id = s.id
                            where s.page_id = own.page_id and s.id > own.id and i.viewport = a.viewport and i.status = 'READY')
                        """, team.project)).isEmpty());
    }
}

package io.pinback.annotation.review.placement;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Events;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestImages;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class PlacementsTest {
    private static final Button PAY = new Button("#pay", "Pay", 100, 100);
    private static final Button FIXED = new Button("#pay", "Pay now", 100, 100);

    private Team team;

    /** A button whose pattern follows from its label. */
    private record Button(String selector, String label, int x, int y) {}

    @BeforeEach
    void gather() {
        team = new Team();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPinFollowsItsButtonAndKeepsItsOwnPlace(boolean withMap) {
        long first = upload(withMap, new Button("#pay", "Pay", 100, 100), new Button("#help", "Help", 100, 400));
        String thread = pinAt(first, 150, 120);
        assertThat(team.agent.read(thread).getMap("latest")).isNull();

        long second = upload(withMap, new Button("#pay", "Pay", 300, 250), new Button("#help", "Help", 100, 400));

        JsonPath annotation = awaitOn(thread, second);
        assertThat(annotation.getLong("screenshot_id")).isEqualTo(first);
        assertThat(annotation.getDouble("coordinates.x_percent")).isEqualTo(15);
        assertThat(annotation.getDouble("latest.coordinates.x_percent")).isCloseTo(35, within(0.01));
        assertThat(annotation.getDouble("latest.coordinates.y_percent")).isCloseTo(27, within(0.01));
        assertThat(annotation.getString("latest.match")).isEqualTo("exact");
        assertThat(annotation.getBoolean("latest.changed")).isFalse();
        assertThat(Browser.of(team.reviewer)
                        .page("/screenshots/" + second)
                        .select(".thread")
                        .attr("data-latest-spot"))
                .startsWith("35");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void twoEqualCandidatesAreLost(boolean withMap) {
        String thread = pinAt(upload(withMap, new Button("main > button", "Pay", 100, 100)), 150, 120);

        long second = upload(
                withMap, new Button("nav > button", "Pay", 400, 300), new Button("footer > button", "Pay", 400, 700));

        assertThat(awaitOn(thread, second).getMap("latest"))
                .containsEntry("match", "lost")
                .containsEntry("coordinates", null);
    }

    @Test
    void aFixShowsAsChangedAndInTheDigestsPictureThoughItComesAfterTheResolution() {
        String thread = pinAt(upload(true, new Button("#pay", "Pay", 100, 100)), 150, 120);
        team.agent.post(thread + "/resolve").statusCode(200);
        String picture = Client.local(Events.about(team.reviewer).get(0).getString("data.audience[0].fix_picture_url"));
        byte[] alone = given().get(picture).then().statusCode(200).extract().asByteArray();

        long second = upload(true, new Button("#pay", "Pay now", 100, 100));

        assertThat(awaitOn(thread, second).getBoolean("latest.changed")).isTrue();
        byte[] paired = given().get(picture).asByteArray();
        assertThat(paired).isNotEqualTo(alone);
        assertThat(List.of(alone, paired))
                .map(png -> TestImages.decode(png).getWidth())
                .containsOnly(488);
        Browser reviewer = Browser.of(team.reviewer);
        assertThat(reviewer.page("/screenshots/" + second).select(".fix img").eachAttr("src").stream()
                        .map(address -> Secrets.sha256(reviewer.get(address).asByteArray()))
                        .distinct())
                .hasSize(2);
    }

    @Test
    void aPinOnAnOldVersionIsCarriedAndFallsBackWhenTheNewestIsDeleted() {
        var pay = new Button("#pay", "Pay", 100, 100);
        long first = upload(true, pay);
        long second = upload(true, pay);
        long third = upload(true, pay);

        String thread = pinAt(first, 150, 120);

        awaitOn(thread, third);
        team.owner.delete("/screenshots/" + third).statusCode(204);
        awaitOn(thread, second);
        team.owner.delete("/screenshots/" + second).statusCode(204);
        assertThat(team.agent.read(thread).getMap("latest")).isNull();
    }

    @Test
    void aResolvedPinSettlesOnItsFixWhileAnOpenOneGoesOn() {
        long first = upload(true, PAY);
        String resolved = pinAt(first, 150, 120);
        String open = pinAt(first, 160, 120);
        team.agent.post(resolved + "/resolve").statusCode(200);
        awaitOn(resolved, upload(true, PAY));
        long fix = upload(true, FIXED);
        awaitOn(resolved, fix);
        Browser reviewer = Browser.of(team.reviewer);
        byte[] after = reviewer.get(resolved + "/after.png").asByteArray();

        awaitOn(open, upload(true, new Button("#pay", "Redesigned", 500, 500)));

        assertThat(team.agent.read(resolved).getLong("latest.screenshot_id")).isEqualTo(fix);
        assertThat(reviewer.get(resolved + "/after.png").asByteArray())
                .isEqualTo(after)
                .isNotEqualTo(reviewer.get(resolved + "/before.png").asByteArray());
        assertThat(reviewer.page("/screenshots/" + first).select(".fix img")).hasSize(2);
    }

    @Test
    void aResolvedPinWhoseSpotNeverChangesSettlesAfterThreeVersions() {
        long first = upload(true, PAY);
        String resolved = pinAt(first, 150, 120);
        String open = pinAt(first, 160, 120);
        team.agent.post(resolved + "/resolve").statusCode(200);
        long third = 0;
        for (int version = 0; version < 3; version++) {
            third = upload(true, PAY);
            awaitOn(resolved, third);
        }

        awaitOn(open, upload(true, PAY));

        assertThat(team.agent.read(resolved).getLong("latest.screenshot_id")).isEqualTo(third);
    }

    @ParameterizedTest
    @ValueSource(strings = {"reopen", "reply", "move", "delete the fix", "reopen in SQL"})
    void aSettledPinCatchesUpWithTheNewestVersion(String change) {
        long first = upload(true, PAY);
        String thread = pinAt(first, 150, 120);
        String open = pinAt(first, 160, 120);
        team.agent.post(thread + "/resolve").statusCode(200);
        long fix = upload(true, FIXED);
        awaitOn(thread, fix);
        long newest = upload(true, new Button("#pay", "Pay now", 300, 100));
        awaitOn(open, newest);
        assertThat(team.agent.read(thread).getLong("latest.screenshot_id")).isEqualTo(fix);

        switch (change) {
            case "reopen" ->
                team.reviewer.post(thread + "/reopen", "reason", "It’s back").statusCode(200);
            case "reply" ->
                team.reviewer.post(thread + "/comments", "body", "还在吗？").statusCode(201);
            case "move" -> team.reviewer.patch(thread, "y_percent", 13).statusCode(200);
            case "delete the fix" -> team.owner.delete("/screenshots/" + fix).statusCode(204);
            default ->
                Rows.change("update annotation set status = 'OPEN', entry_count = 2 where id = ?", Team.idIn(thread));
        }

        assertThat(awaitOn(thread, newest).getDouble("latest.coordinates.x_percent"))
                .isCloseTo(35, within(0.01));
    }

    @Test
    void anEmptyFileIsNoMap() {
        assertThat(Client.invalid(team.agent
                        .request()
                        .multiPart("image", "a.png", TestImages.png(8, 8))
                        .multiPart("title", "Shop")
                        .multiPart("elements", "map.json", new byte[0])
                        .post("/screenshots")
                        .then()))
                .startsWith("The element map");
    }

    private JsonPath awaitOn(String thread, long screenshot) {
        return await().atMost(Duration.ofSeconds(30))
                .until(
                        () -> team.agent.read(thread),
                        found -> String.valueOf(screenshot).equals(found.getString("latest.screenshot_id")));
    }

    private String pinAt(long screenshot, int x, int y) {
        return team.pin(team.reviewer, screenshot, "comment", "Here", "x_percent", x / 10.0, "y_percent", y / 10.0);
    }

    private long upload(boolean withMap, Button... buttons) {
        var image = new BufferedImage(1000, 1000, BufferedImage.TYPE_INT_RGB);
        for (Button button : buttons) {
            image.setRGB(
                    button.x(),
                    button.y(),
                    100,
                    40,
                    new Random(button.label().hashCode()).ints(4000).toArray(),
                    0,
                    100);
        }
        var png = new ByteArrayOutputStream();
        assertThatCode(() -> ImageIO.write(image, "png", png)).doesNotThrowAnyException();
        String map = Json.write(Map.of(
                "elements",
                Stream.of(buttons)
                        .map(button -> Map.of(
                                "selector",
                                button.selector(),
                                "tag",
                                "button",
                                "text",
                                button.label(),
                                "box",
                                List.of(button.x(), button.y(), 100, 40)))
                        .toList()));
        return Client.idOf(
                team.agent.upload(png.toByteArray(), "title", "Shop", "elements", withMap ? map : ""), "screenshot_id");
    }
}

package io.pinback.annotation.project.guest;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Guests;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestImages;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class GuestsTest {
    private Team team;
    private long page;
    private String workspace;

    @BeforeEach
    void share() {
        team = new Team();
        workspace = "/screenshots/" + team.screenshot;
        page = Client.idOf(team.owner.get(workspace), "screenshot.page_id");
    }

    @Test
    void aGuestPinsRepliesAndSettlesOnlyTheirOwnAndAgentsSeeWhoWrote() {
        String others = team.pin(team.reviewer, "By a member");
        Browser guest = guest();

        String own = pin(guest, "By a guest");

        assertThat(team.agent.read(own).getString("author_id")).startsWith("guest/");
        assertThat(team.agent.read(own).getString("author_name")).isEqualTo(Samples.GUEST + " (guest)");
        assertThat(guest.page(workspace).select("[formaction$=resolve]").eachAttr("formaction"))
                .containsExactly(own + "/resolve");
        assertThat(guest.post(others + "/replies", "text", "Agreed").statusCode())
                .isEqualTo(204);
        assertThat(guest.post(others + "/resolve", "text", "Done").statusCode()).isEqualTo(403);
        assertThat(team.agent.read(others).getList("comments.body")).containsExactly("Agreed");
        assertThat(guest.post(own + "/resolve").statusCode()).isEqualTo(204);
    }

    @Test
    void aGuestSeesNoAddressAndCannotTestOne() {
        Client nameless = Client.newPerson("nameless@example.test");
        team.add(nameless);
        String thread = team.pin(
                nameless,
                "Ask @%s, or `%s`, or write to %s"
                        .formatted(team.owner.email(), team.reviewer.email(), team.reviewer.email()));
        Browser guest = guest();

        Document shown = guest.page(workspace);

        assertThat(shown.select(".mention").text()).isEqualTo("@" + Samples.OWNER);
        assertThat(shown.html() + guest.get(thread + "/mentionable").asString()).doesNotContain("example.test");
        pin(guest, "Is it @" + team.reviewer.email());
        assertThat(guest.page(workspace).select(".mention")).hasSize(1);
    }

    @Test
    void aGuestMentionsOnlyThoseInTheThread() {
        String thread = team.pin(team.reviewer, "Too faint");
        Browser guest = guest();

        guest.post(
                thread + "/replies",
                "text",
                "@" + Samples.REVIEWER + " and @" + Samples.OWNER + ", or @" + team.owner.email());

        assertThat(guest.page(thread + "/mentionable").select("li").eachText()).containsExactly(Samples.REVIEWER);
        assertThat(team.reviewer.read("/me/notifications").getList("notifications.reason"))
                .containsExactly("mention");
        assertThat(team.owner.read("/me/notifications").getList("notifications"))
                .isEmpty();
    }

    @Test
    void aLinkToTheProjectCoversItsPagesAndNoCode() {
        team.agent
                .post(
                        team.path + "/markers/sync",
                        "files",
                        List.of(Map.of("path", "a.js", "content", "// @feedback: Secret")))
                .statusCode(200);
        long inCode = team.agent.read(team.path + "/annotations").getLong("annotations[0].id");
        long other = Client.idOf(team.agent.upload(TestImages.png(20, 20), "title", "Pricing"), "screenshot_id");
        Browser ofAll = Guests.enter(Guests.link(team.owner, team.path, "can", "view"));
        Browser ofOne = guest();

        assertThat(ofAll.page(team.path).select(".card .whole").eachText()).containsExactly(Samples.PAGE, "Pricing");
        assertThat(ofAll.page(workspace).select("#composer, #upload, .reply")).isEmpty();
        assertThat(ofAll.get("/annotations/" + inCode).statusCode()).isEqualTo(404);
        assertThat(ofOne.page(team.path).select(".card .whole").eachText()).containsExactly(Samples.PAGE);
        assertThat(ofOne.get(workspace + "?compare=" + other).statusCode()).isEqualTo(404);
    }

    @Test
    void aPasswordIsAskedOnceAndCannotBeGuessedForEver() {
        String link = Guests.link(team.owner, team.path, "can", "view", "page_id", page, "password", "sesame");
        assertThat(Browser.SIGNED_OUT.page(link).text()).doesNotContain(Samples.PROJECT, Samples.PAGE);

        Browser guest = Browser.after(Browser.SIGNED_OUT.post(link, "name", Samples.GUEST, "password", "sesame"));

        assertThat(guest.get(link).header("Location")).isEqualTo(workspace);
        assertThat(Stream.generate(() -> Browser.SIGNED_OUT
                                .post(link, "name", Samples.GUEST, "password", "wrong")
                                .statusCode())
                        .limit(11))
                .startsWith(422)
                .endsWith(429);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void revokingAndExpiryEndAccessAtOnceAndKeepWhatWasWritten(boolean revoke) {
        String link = Guests.link(team.owner, team.path, "can", "comment", "expires_at", "2099-01-01T00:00:00+02:00");
        Browser guest = Guests.enter(link);
        String thread = pin(guest, "Too faint");
        Response listed = team.owner.get(team.path + "/share_links").extract().response();
        assertThat(listed.asString()).contains("\"guest_count\":1").doesNotContain(link);
        long id = listed.jsonPath().getLong("share_links[0].id");

        if (revoke) {
            team.owner.delete(team.path + "/share_links/" + id).statusCode(204);
        } else {
            Rows.change("update share_link set expires_at = now() where id = ?", id);
        }

        for (String path : List.of(link, workspace, thread, "/guest")) {
            assertThat(Browser.html(guest.get(path), 404).text()).contains("revoked or has expired");
        }
        assertThat(team.agent.read(thread).getString("author_name")).isEqualTo(Samples.GUEST + " (guest)");
    }

    @Test
    void badLinksAndNamesAreRefusedByName() {
        String links = team.path + "/share_links";
        assertThat(Client.invalid(team.owner.post(links, "can", "edit"))).startsWith("can");
        assertThat(Client.invalid(team.owner.post(links, "can", "view", "expires_at", "2001-01-01T00:00:00Z")))
                .startsWith("expires_at");
        long elsewhere = Client.idOf(Client.newPerson("Other").post("/projects", "name", "Other"), "project.id");
        team.owner
                .post("/projects/" + elsewhere + "/share_links", "can", "view", "page_id", page)
                .statusCode(404);
        String link = Guests.link(team.owner, team.path, "can", "view");
        for (String name : List.of(" ", "\u202E", "owner@example.test", "x".repeat(61))) {
            assertThat(Browser.html(Browser.SIGNED_OUT.post(link, "name", name), 422)
                            .text())
                    .contains("Name");
        }
    }

    @Test
    void aMemberGoesStraightInAndStaysSignedIn() {
        Response answer =
                Browser.of(team.reviewer).get(Guests.link(team.owner, team.path, "can", "view", "page_id", page));

        assertThat(answer.header("Location")).isEqualTo(workspace);
        assertThat(answer.cookies()).isEmpty();
    }

    @Test
    void aSessionThatAnotherGuestPlantedGivesThemNoLink() {
        Browser planter = guest();
        String token = Rows.select(
                        "update guest set email = 'planter@example.test' where id = (select max(id) from guest) returning return_token")
                .get(0);
        Browser planted = Browser.after(Browser.SIGNED_OUT.get("/guest/return/" + token));
        var other = new Team();

        Browser client =
                Browser.after(planted.post(Guests.link(other.owner, other.path, "can", "view"), "name", Samples.GUEST));

        client.page(other.path);
        assertThat(planter.get(other.path).statusCode()).isEqualTo(404);
    }

    private Browser guest() {
        return Guests.enter(Guests.link(team.owner, team.path, "can", "comment", "page_id", page));
    }

    private String pin(Browser guest, String comment) {
        Response answer = guest.post(workspace + "/annotations", "comment", comment, "x", 5, "y", 5);
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(204);
        return "/annotations/" + answer.header("Pinback-Thread");
    }
}

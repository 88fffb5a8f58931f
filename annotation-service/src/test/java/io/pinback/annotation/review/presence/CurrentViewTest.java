package io.pinback.annotation.review.presence;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Mcp;
import io.pinback.annotation.support.Team;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CurrentViewTest {
    private Team team;

    @BeforeEach
    void gather() {
        team = new Team();
    }

    @Test
    void aKeySeesWhatItsMakerHasSelectedAndNobodyElses() {
        long thread = Team.idIn(team.pin(team.reviewer, "This one"));
        look(team.reviewer, team, "&thread=" + thread);
        assertThat(viewOf(team.agent).getMap("view")).isNull();

        look(team.owner, team, "&thread=" + thread);

        JsonPath view = viewOf(team.agent);
        assertThat(view.getMap("view"))
                .containsEntry("page_name", Samples.PAGE)
                .containsEntry("viewport", "desktop")
                .containsKeys("seen_at", "seconds_ago");
        assertThat(view.getLong("view.screenshot_id")).isEqualTo(team.screenshot);
        assertThat(view.getLong("view.selected_annotation.id")).isEqualTo(thread);
    }

    @Test
    void aPersonGetsTheirLatestViewWhileAKeyStaysInItsProject() {
        var other = new Team();
        long membership = other.add(team.owner);
        look(team.owner, team, "");
        look(team.owner, other, "");

        assertThat(viewOf(team.owner).getLong("view.project_id")).isEqualTo(other.project);
        assertThat(viewOf(team.agent).getLong("view.project_id")).isEqualTo(team.project);

        other.owner.delete(other.path + "/members/" + membership).statusCode(204);
        assertThat(viewOf(team.owner).getLong("view.project_id")).isEqualTo(team.project);
    }

    @Test
    void aDeletedThreadIsNoLongerSelected() {
        String thread = team.pin(team.owner, "Never mind");
        look(team.owner, team, "&thread=" + Team.idIn(thread));

        team.owner.delete(thread).statusCode(204);

        assertThat(viewOf(team.agent).getMap("view")).containsEntry("selected_annotation", null);
    }

    private static void look(Client person, Team at, String selection) {
        Browser.of(person)
                .post("/screenshots/" + at.screenshot + "/view?viewport=desktop" + selection)
                .then()
                .statusCode(204);
    }

    private static JsonPath viewOf(Client caller) {
        JsonPath answer =
                Mcp.raw(caller, "get_current_view", Map.of()).extract().jsonPath();
        assertThat(answer.getBoolean("result.isError")).isFalse();
        return answer.setRootPath("result.structuredContent");
    }
}

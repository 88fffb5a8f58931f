package io.pinback.annotation.project.member;

import static io.pinback.annotation.support.Client.invalid;
import static io.pinback.annotation.support.Client.newPerson;
import static io.pinback.annotation.support.Client.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Team;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OwnerlessProjectTest {
    private Team team;

    @BeforeEach
    void gather() {
        team = new Team();
    }

    @Test
    void itsKeysAreSuspendedUntilAnAppointedOwnerCanRevokeThem() {
        disable(team.owner);

        assertThat(refusal(team.agent.get(team.path), 401, "unauthorized")).contains("suspended");
        assertThat(ownerless()).contains(team.project);

        appoint(team.reviewer).statusCode(201);

        assertThat(ownerless()).doesNotContain(team.project);
        team.agent.get(team.path).statusCode(200);
        team.reviewer.delete(team.path + "/agent_keys/" + team.agent.id()).statusCode(204);
        team.agent.get(team.path).statusCode(401);
    }

    @Test
    void membersSeeWhoAppointedWhom() {
        Client outsider = newPerson("Outsider");
        disable(team.owner);
        Browser administrator = Browser.of(Client.ADMIN);
        assertThat(administrator.page("/accounts").text()).contains("Owned by " + team.owner.email());

        administrator.post("/accounts/ownerless/" + team.project, "email", outsider.email());

        assertThat(outsider.read(team.path).getString("project.role")).isEqualTo("owner");
        assertThat(team.reviewer.read(team.path + "/members").getMap("owner_appointments[0]"))
                .containsEntry("owner", outsider.email())
                .containsEntry("administrator", Client.ADMIN.email());
        assertThat(Browser.of(team.reviewer).page(team.path + "/members").text())
                .contains("The administrator admin@example.test made " + outsider.email() + " an owner");
        Client.ADMIN.get(team.path).statusCode(404);
    }

    @Test
    void aProjectWithAnEnabledOwnerIsNotAnAdministratorsToGive() {
        refusal(appoint(Client.ADMIN), 409, "conflict");
    }

    @Test
    void aDisabledAccountCannotBeAppointed() {
        disable(team.owner);

        assertThat(invalid(appoint(team.owner))).contains("enabled account");
    }

    @Test
    void aDisabledOwnerDoesNotCountAsTheOneWhoStays() {
        String membership = team.path + "/members/" + team.reviewerMembership;
        team.owner.patch(membership, "role", "owner").statusCode(200);
        disable(team.owner);

        team.agent.get(team.path).statusCode(200);
        refusal(team.reviewer.delete(membership), 409, "conflict");
        refusal(team.reviewer.patch(membership, "role", "member"), 409, "conflict");
    }

    @Test
    void aMemberMayStillLeave() {
        disable(team.owner);

        team.reviewer.delete(team.path + "/members/" + team.reviewerMembership).statusCode(204);
    }

    private ValidatableResponse appoint(Client person) {
        return Client.ADMIN.post("/ownerless_projects/" + team.project + "/owner", "email", person.email());
    }

    private static List<Long> ownerless() {
        return Client.ADMIN.read("/ownerless_projects").getList("projects.id", Long.class);
    }

    private static void disable(Client person) {
        Client.ADMIN.patch("/users/" + person.id(), "disabled", true).statusCode(200);
    }
}

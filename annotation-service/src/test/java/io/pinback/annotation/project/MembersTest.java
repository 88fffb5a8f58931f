package io.pinback.annotation.project;

import static io.pinback.annotation.support.Client.ADMIN;
import static io.pinback.annotation.support.Client.PASSWORD;
import static io.pinback.annotation.support.Client.invalid;
import static io.pinback.annotation.support.Client.local;
import static io.pinback.annotation.support.Client.newPerson;
import static io.pinback.annotation.support.Client.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.project.invitation.InvitationLinks;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.Together;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MembersTest {
    @Inject
    InvitationLinks invitations;

    @Inject
    Jdbi jdbi;

    Team team;

    @BeforeEach
    void gather() {
        team = new Team();
    }

    @Test
    void eachCallerSeesTheProjectInTheirRole() {
        assertThat(Stream.of(team.owner, team.reviewer, team.agent)
                        .map(caller -> caller.read("/projects").getList("projects.role")))
                .containsExactly(List.of("owner"), List.of("member"), List.of("api_key"));
        assertThat(team.agent.read("/projects").getMap("projects[0]"))
                .containsEntry("name", Samples.PROJECT)
                .containsEntry("screenshot_count", 1)
                .containsKeys("id", "created_at");
    }

    @Test
    void onlyOwnersManageTheProject() {
        for (Client caller : List.of(team.reviewer, team.agent)) {
            refusal(caller.post(team.path + "/members", "email", ADMIN.email()), 403, "forbidden");
            refusal(caller.post(team.path + "/invitations", "email", ADMIN.email()), 403, "forbidden");
            refusal(caller.post(team.path + "/agent_keys", "name", "Mine"), 403, "forbidden");
            refusal(caller.delete(team.path + "/agent_keys/" + team.agent.id()), 403, "forbidden");
            refusal(caller.patch(team.path + "/members/" + team.reviewerMembership, "role", "owner"), 403, "forbidden");
            refusal(caller.delete(ownersMembership()), 403, "forbidden");
            refusal(caller.patch(team.path, "name", "Mine"), 403, "forbidden");
        }
    }

    @Test
    void addingNamesWhatIsWrong() {
        assertThat(invalid(team.owner.post(team.path + "/members", "email", "nobody@example.test")))
                .contains("Invite them");
        assertThat(invalid(team.owner.post(team.path + "/members", "email", ADMIN.email(), "role", "api_key")))
                .startsWith("role must be");
        refusal(team.owner.post(team.path + "/members", "email", team.reviewer.email()), 409, "conflict");
    }

    @Test
    void aProjectKeepsItsLastOwnerEvenWhenTwoLeaveAtOnce() {
        refusal(team.owner.delete(ownersMembership()), 409, "conflict");
        refusal(team.owner.patch(ownersMembership(), "role", "member"), 409, "conflict");
        String second = team.path + "/members/" + team.reviewerMembership;
        team.owner.patch(second, "role", "owner").statusCode(200);
        String first = ownersMembership();

        List<Integer> statuses = Together.run(
                2,
                i -> (i == 0 ? team.owner.delete(first) : team.reviewer.delete(second))
                        .extract()
                        .statusCode());

        assertThat(statuses).containsExactlyInAnyOrder(204, 409);
    }

    @Test
    void anInvitationMakesAnAccountOnce() {
        String email = "new-" + team.owner.email();
        String token = invite(email);
        assertThat(team.agent.read(team.path + "/members").getList("pending_invitations.email"))
                .containsExactly(email);

        invitations.acceptAsNewPerson(token, "Newcomer", PASSWORD);

        JsonPath members = team.agent.read(team.path + "/members");
        assertThat(members.getList("members.email")).contains(email);
        assertThat(members.getList("pending_invitations")).isEmpty();
        assertIsSpent(token);
    }

    @Test
    void anInvitationToAnAccountNeedsThatAccount() {
        Client invited = newPerson("Invited");
        String token = invite(invited.email());

        assertThatThrownBy(() -> invitations.accept(Caller.person(ADMIN.id()), token))
                .hasMessageContaining("Sign in with that address");
        assertThatThrownBy(() -> invitations.acceptAsNewPerson(token, "Thief", PASSWORD))
                .hasMessageContaining("already exists");
        invitations.accept(Caller.person(invited.id()), token);

        invited.get(team.path).statusCode(200);
    }

    @Test
    void anInvitationEndsWhenReplacedExpiredOrItsInviterLeaves() {
        String replaced = invite("a@example.test");
        String expired = invite("a@example.test");
        assertIsSpent(replaced);
        Rows.change(
                "update invitation set expires_at = expires_at - interval '7 days 1 minute' where project_id = ?",
                team.project);
        assertIsSpent(expired);

        String orphaned = invite("b@example.test");
        team.owner
                .patch(team.path + "/members/" + team.reviewerMembership, "role", "owner")
                .statusCode(200);
        team.reviewer.delete(ownersMembership()).statusCode(204);
        assertIsSpent(orphaned);
    }

    private void assertIsSpent(String token) {
        assertThatThrownBy(() -> invitations.offer(token)).hasMessageContaining("Ask for a new one");
    }

    private String invite(String email) {
        String link = team.owner
                .post(team.path + "/invitations", "email", email)
                .statusCode(201)
                .extract()
                .path("private_link");
        return local(link).substring("/invitations/".length());
    }

    private String ownersMembership() {
        return team.path + "/members/" + team.agent.read(team.path + "/members").getLong("members[0].membership_id");
    }
}

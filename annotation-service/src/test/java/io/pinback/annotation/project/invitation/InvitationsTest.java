package io.pinback.annotation.project.invitation;

import static io.pinback.annotation.support.Browser.SIGNED_OUT;
import static io.pinback.annotation.support.Client.PASSWORD;
import static io.pinback.annotation.support.Client.invalid;
import static io.pinback.annotation.support.Client.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class InvitationsTest {
    private final String alias = newAddress();
    private Team team;

    @BeforeEach
    void makeTheReviewerAnOwner() {
        team = new Team();
        assignReviewer("owner");
    }

    @ParameterizedTest
    @ValueSource(strings = {"owner", "member"})
    void aDemotedOwnersLinksAreDeadForGood(String role) {
        String link = invite(team.reviewer, alias, role);

        assignReviewer("member");

        assertThat(join(link)).isEqualTo(404);
        assertThat(team.owner.read(team.path + "/members").getList("pending_invitations"))
                .isEmpty();
        assignReviewer("owner");
        assertThat(join(link)).isEqualTo(404);
    }

    @Test
    void aLinkIsJudgedByItsInvitersRoleWhenItIsUsed() {
        String link = invite(team.reviewer, alias, "owner");

        // As a replica of the first release demotes, during a rolling upgrade.
        Rows.change("update membership set role = 'MEMBER' where id = ?", team.reviewerMembership);

        assertThat(join(link)).isEqualTo(404);
    }

    @Test
    void otherOwnersLinksOutliveADemotion() {
        String link = invite(team.owner, alias, "owner");

        assignReviewer("member");

        assertThat(join(link)).isEqualTo(303);
    }

    @Test
    void aDemotedAdministratorsLinkOpensNoAccount() {
        Client.ADMIN.patch("/users/" + team.owner.id(), "administrator", true).statusCode(200);
        String page = Browser.of(team.owner)
                .post("/accounts", "email", alias, "name", "Alias")
                .asString();
        String link = Pattern.compile("/password/[\\w-]+")
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        assertThat(SIGNED_OUT.get(link).statusCode()).isEqualTo(200);

        Client.ADMIN.patch("/users/" + team.owner.id(), "administrator", false).statusCode(200);

        assertThat(join(link)).isEqualTo(404);
    }

    @Test
    void anAddressGetsTenADayFromEveryoneTogether() {
        for (int i = 0; i < 10; i++) {
            invite(i % 2 == 0 ? team.owner : team.reviewer, alias, "member");
        }

        ValidatableResponse refused = team.owner.post(team.path + "/invitations", "email", alias);

        assertThat(refusal(refused, 429, "rate_limited")).contains("10 invitations a day");
        refused.header("Retry-After", "86400");
        assertThat(Browser.of(team.owner)
                        .post(team.path + "/invitations", "email", alias)
                        .statusCode())
                .isEqualTo(429);
        assertThat(team.owner.read(team.path + "/members").getList("pending_invitations.email"))
                .containsExactly(alias);
    }

    @Test
    void anAccountSendsAHundredADayAndARefusedOneDoesNotCount() {
        spend("INVITATIONS_FROM_ACCOUNT " + team.owner.id(), 99);

        invalid(team.owner.post(team.path + "/invitations", "email", alias, "role", "king"));
        invite(team.owner, alias, "member");

        assertThat(refusal(team.owner.post(team.path + "/invitations", "email", newAddress()), 429, "rate_limited"))
                .contains("100 invitations a day");
        invite(team.reviewer, newAddress(), "member");
    }

    @Test
    void furtherAccountsDoNotLiftTheInstallationsLimit() {
        Client.ADMIN.patch("/users/" + team.owner.id(), "administrator", true).statusCode(200);
        spend("INVITATIONS_IN_ALL ", 1_000);
        try {
            refusal(team.reviewer.post(team.path + "/invitations", "email", alias), 429, "rate_limited");
            invite(team.owner, alias, "member");
        } finally {
            spend("INVITATIONS_IN_ALL ", 0);
        }
    }

    private static void spend(String counter, int uses) {
        Rows.change("""
                insert into attempt values (?, ?, now() + interval '1 hour')
                on conflict (subject_hash) do update set count = excluded.count
                """, Secrets.hash(counter), uses);
    }

    private String invite(Client inviter, String email, String role) {
        return Client.local(inviter.post(team.path + "/invitations", "email", email, "role", role)
                .statusCode(201)
                .extract()
                .path("private_link"));
    }

    private void assignReviewer(String role) {
        team.owner
                .patch(team.path + "/members/" + team.reviewerMembership, "role", role)
                .statusCode(200);
    }

    private static int join(String link) {
        return SIGNED_OUT.post(link, "name", "Alias", "password", PASSWORD).statusCode();
    }

    private static String newAddress() {
        return UUID.randomUUID() + "@example.test";
    }
}

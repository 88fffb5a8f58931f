package io.pinback.annotation.door.web;

import static io.pinback.annotation.support.Browser.SIGNED_OUT;
import static io.pinback.postgres.migration.GarbledText.garble;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Guests;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.Together;
import io.pinback.testing.Samples;
import io.quarkus.elytron.security.common.BcryptUtil;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Format 2 stored the hash of a password as its forms had garbled it. */
@QuarkusTest
class GarbledPasswordsTest {
    /** Too short to be chosen today. Garbled, it was long enough. */
    private static final String TYPED = "合言葉’é🔑";

    private Team team;

    @BeforeEach
    void makeTeam() {
        team = new Team();
    }

    @Test
    void anAccountOpensWithWhatWasTypedAndOnlyWithThatAfterwards() {
        storeGarbled(team.owner);

        assertThat(signIn(team.owner, TYPED + "é").statusCode()).isEqualTo(422);
        assertThat(Browser.after(signIn(team.owner, TYPED)).isSignedIn()).isTrue();

        assertThat(signIn(team.owner, garble(TYPED)).statusCode()).isEqualTo(422);
        assertThat(Browser.after(signIn(team.owner, TYPED)).isSignedIn()).isTrue();
    }

    @Test
    void firstSignInsAtOneMomentAllSucceed() {
        storeGarbled(team.owner);

        assertThat(Together.run(3, index -> signIn(team.owner, TYPED).statusCode()))
                .containsExactly(303, 303, 303);
    }

    @Test
    void itCountsAsTheCurrentPasswordOfAChange() {
        storeGarbled(team.owner);

        Browser.of(team.owner).post("/settings/password", "current_password", TYPED, "password", Samples.PASSWORD);

        assertThat(Browser.after(signIn(team.owner, Samples.PASSWORD)).isSignedIn())
                .isTrue();
    }

    @Test
    void aShareLinkOpensWithWhatWasTypedAndOnlyWithThatAfterwards() {
        String link = Guests.link(team.owner, team.path, "can", "view", "password", garble(TYPED));

        assertThat(enter(link, TYPED + "é")).isEqualTo(422);
        assertThat(enter(link, TYPED)).isEqualTo(303);

        assertThat(enter(link, garble(TYPED))).isEqualTo(422);
        assertThat(enter(link, TYPED)).isEqualTo(303);
    }

    private static void storeGarbled(Client person) {
        Rows.change(
                "update person set password_hash = ? where id = ?", BcryptUtil.bcryptHash(garble(TYPED)), person.id());
    }

    private static Response signIn(Client person, String password) {
        return SIGNED_OUT.post("/sign-in", "email", person.email(), "password", password);
    }

    private static int enter(String link, String password) {
        return SIGNED_OUT
                .post(link, "name", Samples.GUEST, "password", password)
                .statusCode();
    }
}

package io.pinback.annotation.identity.signon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.project.invitation.InvitationLinks;
import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.SignOnSettings;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.Unproven;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class SignOnsTest {
    @Inject
    SignOns signOns;

    @Inject
    LinkedIdentities identities;

    @Inject
    InvitationLinks invitations;

    private Team team;

    @BeforeEach
    void switchOn() {
        team = new Team();
        SignOnSettings.install(true);
    }

    @Test
    void someoneOfAnAllowedDomainGetsOneProvenAccountWhateverTheirAddressBecomes() {
        String address = addressAt(SignOnSettings.ALLOWED_DOMAIN);
        ProviderIdentity first = verified(address);

        Document settings = signOn(first).page("/settings");

        assertThat(settings.select("#confirmation")).isEmpty();
        assertThat(settings.select("#sign-ons .who").text()).contains(address);
        var moved = new ProviderIdentity(first.issuer(), first.subject(), team.owner.email(), true, "Moved", false);
        assertThat(signOn(moved).page("/settings").text()).contains(address).doesNotContain(team.owner.email());
    }

    @ParameterizedTest
    @ValueSource(strings = {"example.test", "sub.company.test", "notcompany.test", "company.test.example.test"})
    void anotherDomainNeedsAnInvitation(String domain) {
        String address = addressAt(domain);
        assertThatThrownBy(() -> signOn(verified(address))).hasMessageContaining("There is no account");

        team.owner.post(team.path + "/invitations", "email", address).statusCode(201);

        assertThat(signOn(verified(address)).isSignedIn()).isTrue();
    }

    @Test
    void anUnverifiedAddressOpensNothing() {
        for (String address : List.of(team.owner.email(), addressAt(SignOnSettings.ALLOWED_DOMAIN))) {
            assertThatThrownBy(() -> signOn(unverified(address))).hasMessageContaining("does not vouch");
        }
    }

    @Test
    void whileUserInfoIsDownANewcomerIsAskedToTryAgainAndALinkedPersonGetsIn() {
        ProviderIdentity known = verified(team.owner.email());
        var thin = ProviderIdentity.of(Map.of("iss", known.issuer(), "sub", known.subject()), Optional::empty);
        assertThatThrownBy(() -> signOn(thin)).hasMessageContaining("Try again");

        signOn(known);

        assertThat(signOn(thin).isSignedIn()).isTrue();
    }

    @Test
    void anAddressThatPassesToSomeoneElseDoesNotOpenItsFormerHoldersAccount() {
        ProviderIdentity former = verified(team.owner.email());
        signOn(former);

        assertThatThrownBy(() -> signOn(verified(team.owner.email()))).hasMessageContaining("another sign-on");
        assertThat(signOn(former).isSignedIn()).isTrue();
    }

    @Test
    void aProvenAccountKeepsAllThatItHad() {
        signOn(verified(team.owner.email())).page(team.path);

        team.owner.get("/me").statusCode(200);
        team.agent.get(team.path).statusCode(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UNPROVEN", "ASSUMED"})
    void theFirstProofEndsAllThatAnEarlierHolderSetUp(String proof) {
        String address = addressAt("example.test");
        Unproven squatter = Unproven.join(team, address);
        Rows.change("update person set address_proof = ? where email = ?", proof, address);
        String own = "/projects/" + Client.idOf(squatter.client().post("/projects", "name", "Own"), "project.id");
        long webhook = Client.idOf(
                squatter.client().post(own + "/webhooks", "url", "https://nowhere.test/hook"), "webhook.id");
        ProviderIdentity squatters = verified(addressAt("example.test"));
        identities.link(Caller.person(squatter.client().id()), squatters);
        assertThat(squatter.isVerified()).isFalse();

        signOn(verified(address)).page(team.path);

        assertThat(Rows.select("select enabled::text from webhook where id = ?", webhook))
                .containsExactly("false");
        assertThat(squatter.browser().isSignedIn()).isFalse();
        squatter.client().get("/me").statusCode(401);
        assertThat(Browser.SIGNED_OUT
                        .post("/sign-in", "email", address, "password", Client.PASSWORD)
                        .statusCode())
                .isEqualTo(422);
        assertThatThrownBy(() -> signOn(squatters)).hasMessageContaining("There is no account");
    }

    @Test
    void linkingFromInsideTheAccountProvesItAndKeepsEverything() {
        Unproven person = Unproven.join(team, addressAt("example.test"));

        identities.link(
                Caller.person(person.client().id()), verified(person.client().email()));

        assertThat(person.isVerified()).isTrue();
        assertThat(person.browser().isSignedIn()).isTrue();
    }

    @Test
    void anIdentityOpensOneAccountAndNoDisabledOne() {
        ProviderIdentity identity = unverified(addressAt("example.test"));
        identities.link(Caller.person(team.reviewer.id()), identity);
        signOn(identity).page(team.path);

        assertThatThrownBy(() -> identities.link(Caller.person(team.owner.id()), identity))
                .hasMessageContaining("another account");
        Client.ADMIN.patch("/users/" + team.reviewer.id(), "disabled", true).statusCode(200);
        assertThatThrownBy(() -> signOn(identity)).hasMessageContaining("disabled");
    }

    @Test
    void withPasswordsOffNoFormTakesOne() {
        String invitation = Client.local(team.owner
                .post(team.path + "/invitations", "email", addressAt("example.test"))
                .extract()
                .path("private_link"));
        Browser owner = Browser.of(team.owner);
        SignOnSettings.install(false);

        for (String path : List.of("/sign-in", "/password", "/password/pbr_any", invitation, "/settings/password")) {
            Response answer = owner.post(
                    path,
                    "email",
                    team.owner.email(),
                    "name",
                    "New",
                    "password",
                    Client.PASSWORD,
                    "current_password",
                    "old");
            assertThat(Browser.html(answer, 403).text()).contains("Passwords are switched off");
        }
        for (Document page : List.of(
                Browser.SIGNED_OUT.page("/sign-in"), Browser.SIGNED_OUT.page(invitation), owner.page("/settings"))) {
            assertThat(page.select("[type=password]")).isEmpty();
        }
        assertThat(Browser.of(Client.ADMIN)
                        .post("/accounts", "email", addressAt("example.test"), "name", "New")
                        .statusCode())
                .isEqualTo(200);
    }

    private Browser signOn(ProviderIdentity identity) {
        return new Browser(null, signOns.signIn(identity, invitations::waitsFor));
    }

    private static String addressAt(String domain) {
        return UUID.randomUUID() + "@" + domain;
    }

    private static ProviderIdentity verified(String address) {
        return new ProviderIdentity(
                SignOnSettings.ISSUER, UUID.randomUUID().toString(), address, true, "Colleague", false);
    }

    private static ProviderIdentity unverified(String address) {
        return new ProviderIdentity(
                SignOnSettings.ISSUER, UUID.randomUUID().toString(), address, false, "Colleague", false);
    }
}

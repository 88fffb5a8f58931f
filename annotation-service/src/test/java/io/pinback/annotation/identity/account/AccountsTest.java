package io.pinback.annotation.identity.account;

import static io.pinback.annotation.support.Client.ADMIN;
import static io.pinback.annotation.support.Client.invalid;
import static io.pinback.annotation.support.Client.local;
import static io.pinback.annotation.support.Client.newPerson;
import static io.pinback.annotation.support.Client.refusal;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Events;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Together;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class AccountsTest {
    @Inject
    Jdbi jdbi;

    @Test
    void theFirstAdministratorComesFromSettings() {
        assertThat(ADMIN.read("/me").getMap("user"))
                .containsEntry("email", "admin@example.test")
                .containsEntry("administrator", true);
    }

    @Test
    void theAdministratorCannotLockEveryoneOut() {
        refusal(ADMIN.patch("/users/1", "disabled", true), 409, "conflict");
        refusal(ADMIN.patch("/users/1", "administrator", false), 409, "conflict");

        assertThat(ADMIN.read("/me").getBoolean("user.administrator")).isTrue();
    }

    @Test
    void addressesMatchWhateverTheirCase() {
        Client first = newPerson("First");
        String shouted = " " + first.email().toUpperCase(Locale.ROOT);

        refusal(ADMIN.post("/users", "email", shouted, "name", "Twin"), 409, "conflict");
        refusal(ADMIN.patch("/users/" + newPerson("Second").id(), "email", shouted), 409, "conflict");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "plain",
                "a@b@c",
                "a b@example.test",
                "a@example.test\r\nBcc: b@example.test",
                "A <a@example.test>",
                "a..b@example.test"
            })
    void anAddressIsOnePlainAddress(String email) {
        assertThat(invalid(ADMIN.post("/users", "email", email, "name", "Someone")))
                .startsWith("email must be");
    }

    @Test
    void aPasswordIsNeitherShortNorSilentlyCut() {
        for (String password : List.of("short", "é".repeat(37))) {
            assertThat(invalid(ADMIN.post("/users", "email", "p@example.test", "name", "P", "password", password)))
                    .startsWith("password must have");
        }
    }

    @Test
    void tokensAreStoredHashedAndCanBeRevoked() {
        Client person = newPerson("Person");
        JsonPath made = person.post("/me/tokens", "name", "Laptop")
                .statusCode(201)
                .extract()
                .jsonPath();
        var laptop = new Client(made.getString("token"), person.id(), person.email());
        assertThat(person.read("/me/tokens").getString("personal_tokens[1].last_used_at"))
                .isNull();

        assertThat(laptop.read("/me/tokens").getString("personal_tokens[1].last_used_at"))
                .isNotNull();
        assertThat(Rows.select("select t::text from personal_token t")).noneMatch(row -> row.contains(laptop.token()));

        refusal(newPerson("Other").delete("/me/tokens/" + made.getLong("personal_token.id")), 404, "not_found");
        person.delete("/me/tokens/" + made.getLong("personal_token.id")).statusCode(204);
        refusal(laptop.get("/me"), 401, "unauthorized");
    }

    @Test
    void aChangeOfSettingsIsPublishedAndARepeatIsNot() {
        Client person = newPerson("Person");
        for (int i = 0; i < 2; i++) {
            person.patch("/me", "cadence", "daily", "daily_at", "07:30", "time_zone", "europe/lisbon", "replies", false)
                    .statusCode(200);
        }

        assertThat(Events.about(person))
                .singleElement()
                .satisfies(event -> assertThat(event.getMap("data.author"))
                        .containsEntry("version", 2)
                        .containsEntry("cadence", "daily")
                        .containsEntry("daily_at", "07:30")
                        .containsEntry("time_zone", "Europe/Lisbon")
                        .containsEntry("replies", false));
    }

    @Test
    void changesAtOnceEachGetAVersion() {
        Client person = newPerson("Person");

        Together.run(8, i -> person.patch("/me", "name", "Name " + i).statusCode(200));

        assertThat(Events.about(person))
                .extracting(event -> event.getInt("data.author.version"))
                .containsExactlyInAnyOrder(2, 3, 4, 5, 6, 7, 8, 9);
    }

    @ParameterizedTest
    @CsvSource({"time_zone, Mars/Olympus", "cadence, weekly", "daily_at, 24:00", "replies, perhaps"})
    void badSettingsAreNamed(String field, String value) {
        assertThat(invalid(newPerson("Person").patch("/me", field, value))).startsWith(field + " must be");
    }

    @Test
    void aDisabledAccountIsPublishedAsOff() {
        Client person = newPerson("Person");

        ADMIN.patch("/users/" + person.id(), "disabled", true).statusCode(200);

        assertThat(Events.about(person).get(0).getString("data.author.cadence")).isEqualTo("off");
    }

    @Test
    void onlyAPostUnsubscribesAndUndoRestoresTheCadence() {
        Client person = newPerson("Person");
        person.patch("/me", "cadence", "daily").statusCode(200);
        String link =
                local(JsonPath.from(Events.firstWithKey("user/" + person.id()).value())
                        .getString("data.author.unsubscribe_url"));

        given().get(link).then().statusCode(200);
        assertThat(person.read("/me").getString("user.cadence")).isEqualTo("daily");

        given().formParam("List-Unsubscribe", "One-Click").post(link).then().statusCode(200);
        given().multiPart("List-Unsubscribe", "One-Click").post(link).then().statusCode(200);
        assertThat(person.read("/me").getString("user.cadence")).isEqualTo("off");

        given().post(link + "/undo").then().statusCode(200);
        assertThat(Events.about(person))
                .extracting(event -> event.getString("data.author.cadence"))
                .containsExactly("daily", "off", "daily");
    }

    @Test
    void anUnsubscribeLinkEndsWithTheAddressThatItWentTo() {
        Client person = newPerson("Person");
        person.patch("/me", "name", "Renamed").statusCode(200);
        String link =
                local(JsonPath.from(Events.firstWithKey("user/" + person.id()).value())
                        .getString("data.author.unsubscribe_url"));

        ADMIN.patch("/users/" + person.id(), "email", "moved-" + person.email()).statusCode(200);

        given().post(link).then().statusCode(404);
        assertThat(person.read("/me").getString("user.cadence")).isEqualTo("hourly");
    }
}

package io.pinback.annotation.identity.account;

import static io.pinback.annotation.support.Client.newPerson;
import static io.pinback.annotation.support.Client.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.annotation.support.Browser;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Events;
import io.quarkus.test.junit.QuarkusTest;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class SettingsAsTypedTest {
    @ParameterizedTest
    @CsvSource({"9:00, 09:00", "0:05, 00:05", "' 17:30 ', 17:30", "08:15:00, 08:15"})
    void aTimeOfDayIsStoredInOneForm(String typed, String stored) {
        String answer = newPerson("Early")
                .patch("/me", "daily_at", typed)
                .statusCode(200)
                .extract()
                .path("user.daily_at");

        assertThat(answer).isEqualTo(stored);
    }

    @ParameterizedTest
    @CsvSource({
        "bücher.test, xn--bcher-kva.test",
        "BU\u0308CHER.test, xn--bcher-kva.test",
        "straße.test, xn--strae-oqa.test",
        "例え。test, xn--r8jz45g.test"
    })
    void anInternationalDomainIsOneAccountInEitherSpelling(String typed, String ascii) {
        String name = UUID.randomUUID() + "@";

        String stored = Client.ADMIN
                .post("/users", "email", name + typed, "name", "Reader")
                .statusCode(201)
                .extract()
                .path("user.email");

        assertThat(stored).isEqualTo(name + ascii);
        refusal(Client.ADMIN.post("/users", "email", name + ascii, "name", "Twin"), 409, "conflict");
    }

    @Test
    void aZoneNewerThanTheJdkIsKeptAndDigestsGetOneWithItsClocks() {
        Client person = newPerson("Southern");

        Browser.of(person).post("/settings/digest", "cadence", "daily", "time_zone", "America/Coyhaique");

        assertThat(person.read("/me").getString("user.time_zone")).isEqualTo("America/Coyhaique");
        ZoneId timedBy = ZoneId.of(Events.about(person).get(0).getString("data.author.time_zone"));
        for (int months = 0; months < 12; months++) {
            assertThat(ZonedDateTime.now(timedBy).plusMonths(months).getOffset())
                    .isEqualTo(ZoneOffset.ofHours(-3));
        }
    }

    @Test
    void aZoneThatNobodyHereKnowsLosesNoOtherSettingAndIsPointedOut() {
        Client person = newPerson("Pioneer");
        Browser browser = Browser.of(person);

        String next = browser.post("/settings/digest", "cadence", "daily", "time_zone", "America/Not_Yet")
                .header("Location");

        assertThat(person.read("/me").getMap("user"))
                .containsEntry("cadence", "daily")
                .containsEntry("time_zone", "UTC");
        assertThat(browser.page(next).select(".notice").text()).contains("yours is still UTC");
    }
}

package io.pinback.digest.intake;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.digest.domain.Cadence;
import io.pinback.digest.testing.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class RecipientRowsTest extends ServiceTest {
    private static final Instant NOW = at("08:30");

    @ParameterizedTest
    @CsvSource(textBlock = """
            # Stored, with version 2 | the event | afterwards
            HOURLY,      , 2, HOURLY, 12:00, stored, 09:00
            HOURLY, 08:00, 2, HOURLY, 12:00, stored, 08:00
            HOURLY, 11:00, 2, HOURLY, 12:00, stored, 09:00
            HOURLY,      , 1, HOURLY, 12:00, stored, 08:30
            HOURLY, 08:00, 1, HOURLY, 12:00, stored, 08:00
            DAILY,  12:00, 1, DAILY,  18:00, stored, 08:30
            HOURLY,      , 3, HOURLY, 12:00, given,  09:00
            HOURLY, 09:00, 3, DAILY,  18:00, given,  09:00
            DAILY,  12:00, 3, HOURLY, 12:00, given,  09:00
            DAILY,  12:00, 3, DAILY,  18:00, given,  18:00
            DAILY,  08:00, 3, DAILY,  12:00, given,  08:00
            DAILY,  12:00, 2, DAILY,  18:00, stored, 12:00
            """)
    void theHighestVersionKeepsItsSettingsAndSealingLooksInTime(
            Cadence stored, String due, long version, Cadence cadence, LocalTime dailyAt, String name, String dueThen) {
        jdbi.useTransaction(db -> {
            save(db, person(2, "stored", stored, LocalTime.NOON));
            db.createUpdate("update recipient set due_at = :due")
                    .bindByType("due", due == null ? null : at(due), Instant.class)
                    .execute();

            save(db, person(version, "given", cadence, dailyAt));

            assertThat(db.select("select name from recipient")
                            .mapTo(String.class)
                            .one())
                    .isEqualTo(name);
            assertThat(db.select("select due_at from recipient")
                            .mapTo(Instant.class)
                            .one())
                    .isEqualTo(at(dueThen));
            db.execute("delete from recipient");
        });
    }

    private static void save(Handle db, Event.Recipient person) {
        RecipientRows.save(db, List.of(new Event.RecipientUpdated(person)), NOW, Duration.ofHours(1));
    }

    private static Event.Recipient person(long version, String name, Cadence cadence, LocalTime dailyAt) {
        return new Event.Recipient(
                "user/1", version, "reviewer@example.test", name, "UTC", cadence, dailyAt, true, true, null, null);
    }

    private static Instant at(String time) {
        return Instant.parse("2030-01-01T" + time + ":00Z");
    }
}

package io.pinback.digest.window;

import static java.time.temporal.ChronoUnit.HOURS;
import static org.assertj.core.api.Assertions.assertThat;

import io.pinback.digest.testing.Annotation;
import io.pinback.digest.testing.Author;
import io.pinback.digest.testing.ScriptedSmtp;
import io.pinback.digest.testing.ServiceTest;
import io.pinback.embedded.Mail;
import io.pinback.testing.Samples;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class WindowsTest extends ServiceTest {

    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    /** 02:30 is skipped on the night that the clocks go forward, and comes twice when they go back. */
    @ParameterizedTest
    @CsvSource({
        "true,  08:00, 07:00, 06:00, 06:00",
        "true,  02:30, 01:30, 01:30, 00:30",
        "false, 08:00, 06:00, 07:00, 07:00",
        "false, 02:30, 00:30, 00:30, 01:30"
    })
    void aDailyDigestComesOnceADayAtTheLocalTimeAcrossAClockChange(
            boolean forward, String dailyAt, LocalTime utcBefore, LocalTime utcOnTheDay, LocalTime utcAfter) {
        ZoneOffsetTransition change =
                BERLIN.getRules().nextTransition(clock.instant().plus(Duration.ofDays(3)));
        if (change.isGap() != forward) {
            change = BERLIN.getRules().nextTransition(change.getInstant());
        }
        LocalDate day = change.getDateTimeBefore().toLocalDate();
        List<Instant> closes =
                List.of(utc(day.minusDays(1), utcBefore), utc(day, utcOnTheDay), utc(day.plusDays(1), utcAfter));
        author.sets("time_zone", BERLIN.getId());
        author.sets("daily_at", dailyAt);
        author.sets("cadence", "daily");
        clock.set(closes.get(0).minus(Duration.ofHours(5)));

        List<Instant> windowEnds = new ArrayList<>();
        for (Instant close : closes) {
            publish(author.annotates("Too faint").resolve(AGENT));
            sealAt(close.minusSeconds(1));
            assertThat(count("batch where recipient_id = ?", author.id())).isEqualTo(windowEnds.size());
            sealAt(close);
            awaitDelivery();
            windowEnds.add(Instant.parse(batch().getString("window_end")));
        }

        assertThat(windowEnds).isEqualTo(closes);
        assertThat(mails()).hasSize(3);
    }

    @Test
    void aChangeOfCadenceMovesWhatIsPending() {
        Annotation button = author.annotates("Too faint");
        Instant inFiveHours = clock.instant().truncatedTo(HOURS).plus(5, HOURS);
        author.sets(
                "daily_at", LocalTime.ofInstant(inFiveHours, ZoneId.of("UTC")).toString());
        publish(button.resolve(AGENT));
        publish(author.sets("cadence", "daily"));
        closeWindow();
        assertThat(outcomes(button)).containsExactly("pending");

        publish(author.sets("cadence", "hourly"));
        closeWindow();
        assertThat(outcomes(button)).containsExactly("mailed");
    }

    @Test
    void missedWindowsMakeOneDigestAndTheOpenOneWaits() {
        Instant start = clock.instant().truncatedTo(HOURS);
        smtp.answerData(author.email(), "451 Busy");
        for (int hour = 0; hour < 5; hour++) {
            clock.set(start.plus(hour, HOURS));
            publish(author.annotates("Hour " + hour).resolve(AGENT));
            sealWindow();
        }
        Annotation open = author.annotates("Hour 5");
        publish(open.resolve(AGENT));
        assertThat(count("batch where recipient_id = ?", author.id())).isOne();

        smtp.answerData(author.email(), ScriptedSmtp.ACCEPT);
        awaitDelivery();
        sealAt(start.plus(5, HOURS).plus(Duration.ofMinutes(10)));
        awaitDelivery();

        assertThat(mails())
                .extracting(Mail::subject)
                .containsExactly(
                        "[Pinback] 1 annotation resolved in " + Samples.PROJECT,
                        "[Pinback] 4 annotations resolved in " + Samples.PROJECT);
        assertThat(outcomes(open)).containsExactly("pending");
    }

    @Test
    void moreAuthorsThanOneChunkHoldsAreAllSealed() {
        List<Author> many =
                IntStream.range(0, 260).mapToObj(i -> new Author(clock)).toList();
        publish(many.stream()
                .map(one -> one.annotates("Too faint").resolve(AGENT))
                .toList());
        closeWindow();
        assertThat(many)
                .allSatisfy(one -> assertThat(smtp.attempted(one.email())).hasSize(1));
    }

    private static Instant utc(LocalDate day, LocalTime time) {
        return day.atTime(time).atZone(ZoneId.of("UTC")).toInstant();
    }
}

package io.pinback.digest.domain;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.stream.Stream;

/** When one recipient's windows close. A window holds its first moment and not its last. */
public sealed interface Schedule {

    /** The latest close that is not after the given moment. */
    Instant lastClose(Instant now);

    /** The first close after the given moment. */
    Instant nextClose(Instant now);

    /** Digests that are off still have windows, at whose close the items are skipped. */
    static Schedule of(Cadence cadence, LocalTime dailyAt, ZoneId zone, Duration window) {
        return cadence == Cadence.DAILY ? new Daily(dailyAt, zone) : new Periodic(window);
    }

    record Periodic(Duration window) implements Schedule {
        @Override
        public Instant lastClose(Instant now) {
            long millis = now.toEpochMilli();
            return Instant.ofEpochMilli(millis - Math.floorMod(millis, window.toMillis()));
        }

        @Override
        public Instant nextClose(Instant now) {
            return lastClose(now).plusMillis(window.toMillis());
        }
    }

    /** A local time that the clocks skip comes later by the length of the gap; one that they repeat counts once. */
    record Daily(LocalTime at, ZoneId zone) implements Schedule {
        @Override
        public Instant lastClose(Instant now) {
            return closes(now, 1, -1)
                    .filter(close -> !close.isAfter(now))
                    .findFirst()
                    .orElseThrow();
        }

        @Override
        public Instant nextClose(Instant now) {
            return closes(now, -1, 1)
                    .filter(close -> close.isAfter(now))
                    .findFirst()
                    .orElseThrow();
        }

        /** Starts a day off, because a gap can push a close over midnight. */
        private Stream<Instant> closes(Instant now, int firstDay, int step) {
            return Stream.iterate(LocalDate.ofInstant(now, zone).plusDays(firstDay), day -> day.plusDays(step))
                    .map(day -> day.atTime(at).atZone(zone).toInstant());
        }
    }
}

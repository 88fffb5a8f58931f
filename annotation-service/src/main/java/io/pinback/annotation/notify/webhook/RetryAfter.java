package io.pinback.annotation.notify.webhook;

import io.pinback.annotation.platform.net.CallResult;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads how long a receiver wants no message at all. */
final class RetryAfter {
    private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(3);
    private static final Duration LONGEST_PAUSE = Duration.ofDays(1);

    private RetryAfter() {}

    /** Zero, unless the receiver said 429 or sent {@code Retry-After}. */
    static Duration pauseAskedIn(CallResult.Answer failure, Instant now) {
        return parse(failure.headers().get("Retry-After"), now)
                .map(RetryAfter::withinLimits)
                .orElse(failure.status() == 429 ? SHORTEST_PAUSE : Duration.ZERO);
    }

    private static Optional<Duration> parse(@Nullable String header, Instant now) {
        if (header == null) {
            return Optional.empty();
        }
        String value = header.strip();
        if (value.matches("\\d+")) {
            BigInteger seconds = new BigInteger(value).min(BigInteger.valueOf(LONGEST_PAUSE.toSeconds()));
            return Optional.of(Duration.ofSeconds(seconds.longValue()));
        }
        try {
            Instant until = ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME)
                    .toInstant();
            return Optional.of(Duration.between(now, until));
        } catch (DateTimeParseException unreadable) {
            return Optional.empty();
        }
    }

    private static Duration withinLimits(Duration wanted) {
        if (wanted.compareTo(SHORTEST_PAUSE) < 0) {
            return SHORTEST_PAUSE;
        }
        return wanted.compareTo(LONGEST_PAUSE) > 0 ? LONGEST_PAUSE : wanted;
    }
}

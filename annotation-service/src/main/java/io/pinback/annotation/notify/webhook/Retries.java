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

/** How long to wait after a failed attempt, and for how long to go on. */
final class Retries {
    static final Duration GIVE_UP_AFTER = Duration.ofDays(3);

    private static final Duration SHORTEST_WAIT = Duration.ofSeconds(3);
    private static final Duration LONGEST_WAIT = Duration.ofHours(1);
    private static final Duration LONGEST_PAUSE = Duration.ofDays(1);

    private Retries() {}

    /** As long again as the message has been tried for, so each wait is about twice the last. */
    static Duration backoff(Duration triedFor) {
        return within(triedFor, LONGEST_WAIT);
    }

    /** How long the receiver wants no message at all: zero, unless it said 429 or sent {@code Retry-After}. */
    static Duration pauseAskedIn(CallResult.Answer failure, Instant now) {
        return retryAfter(failure.headers().get("Retry-After"), now)
                .map(asked -> within(asked, LONGEST_PAUSE))
                .orElse(failure.status() == 429 ? SHORTEST_WAIT : Duration.ZERO);
    }

    private static Optional<Duration> retryAfter(@Nullable String header, Instant now) {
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

    private static Duration within(Duration wanted, Duration longest) {
        if (wanted.compareTo(SHORTEST_WAIT) < 0) {
            return SHORTEST_WAIT;
        }
        return wanted.compareTo(longest) > 0 ? longest : wanted;
    }
}

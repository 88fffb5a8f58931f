package io.pinback.annotation.content.snapshot;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The commit that a snapshot shows, and when it was captured. */
record Commit(String hash, Instant takenAt) {
    private static final Pattern HASH = Pattern.compile("\\p{XDigit}{7,40}");
    private static final DateTimeFormatter SIX_DECIMALS = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    /** With no time, the snapshot is taken now. */
    static Commit of(@Nullable String hash, @Nullable String takenAt) {
        String given = Input.required("git_commit", hash).strip();
        if (!HASH.matcher(given).matches()) {
            throw Refusal.invalid("git_commit must be 7 to 40 hexadecimal digits.");
        }
        Instant time = takenAt == null ? Instant.now() : parse(takenAt);
        return new Commit(given.toLowerCase(Locale.ROOT), time.truncatedTo(ChronoUnit.MICROS));
    }

    /** The form that manifest digests hash. */
    String time() {
        return SIX_DECIMALS.format(takenAt);
    }

    String label() {
        return LocalDate.ofInstant(takenAt, ZoneOffset.UTC) + " · " + hash.substring(0, 7);
    }

    private static Instant parse(String text) {
        Refusal refusal =
                Refusal.invalid("taken_at must be an ISO 8601 time with an offset, such as 2026-07-10T10:00:00Z.");
        try {
            OffsetDateTime time = OffsetDateTime.parse(text.strip());
            if (time.getYear() < 1970 || time.getYear() > 9000) {
                throw refusal;
            }
            return time.toInstant();
        } catch (DateTimeParseException e) {
            throw refusal;
        }
    }
}

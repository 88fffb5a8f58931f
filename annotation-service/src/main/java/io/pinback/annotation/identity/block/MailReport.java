package io.pinback.annotation.identity.block;

import io.pinback.blockedaddresses.BlockCause;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * A provider's word that an address must not be mailed again.
 *
 * @param statedTime when it happened, if the provider says
 * @param fingerprint the same for every delivery of this report, and for no other
 */
public record MailReport(
        String address,
        ReportedMail mail,
        BlockCause cause,
        @Nullable Instant statedTime,
        String fingerprint) {

    /**
     * The time by which it is weighed against a lift. It is never in the future, where it would outweigh lifts that
     * are yet to come. A time in whole seconds may mean the end of that second.
     */
    Instant time(Instant now) {
        if (statedTime == null || statedTime.isBefore(Instant.EPOCH) || statedTime.isAfter(now)) {
            return now;
        }
        boolean inWholeSeconds = statedTime.equals(statedTime.truncatedTo(ChronoUnit.SECONDS));
        Instant latest = inWholeSeconds ? statedTime.plusMillis(999) : statedTime;
        return latest.isAfter(now) ? now : latest.truncatedTo(ChronoUnit.MICROS);
    }
}

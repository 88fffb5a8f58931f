package io.pinback.digest.delivery;

import io.pinback.digest.background.Deadline;
import io.pinback.digest.domain.SkipReason;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One replica's hold on one batch, and how things stood when it was taken.
 *
 * @param token fences every later write to the batch
 * @param startBy the last moment at which a whole send still fits in the lease
 * @param retriesExpired whether transient failures have gone on for as long as they may
 * @param recipient the author's newest address, or empty if they have none
 * @param cancelFor why the batch must not go out after all
 */
record Claim(
        UUID key,
        UUID token,
        Deadline startBy,
        int attempts,
        boolean retriesExpired,
        String recipient,
        @Nullable SkipReason cancelFor) {}

package io.pinback.digest.mailserver;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What had happened to a batch when it was claimed.
 *
 * @param failingSince the first of the failures that count towards giving it up
 * @param othersAccepted whether the server has accepted a mail whose send began after the refusal
 */
public record BatchHistory(
        int attempts,
        @Nullable Instant failingSince,
        @Nullable BatchRefusal refusal,
        boolean othersAccepted) {}

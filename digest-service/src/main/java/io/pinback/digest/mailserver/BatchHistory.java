package io.pinback.digest.mailserver;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What had happened to a batch when it was claimed.
 *
 * @param failingSince the first of the failures that count towards giving it up
 * @param othersAccepted whether the server has accepted other mail since the refusal
 * @param alone whether it had failed before and was the only unsent batch
 */
public record BatchHistory(
        int attempts,
        @Nullable Instant failingSince,
        @Nullable BatchRefusal refusal,
        boolean othersAccepted,
        boolean alone) {}

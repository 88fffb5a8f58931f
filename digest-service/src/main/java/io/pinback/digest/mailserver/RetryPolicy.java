package io.pinback.digest.mailserver;

import io.pinback.digest.background.Backoff;
import java.time.Duration;

/**
 * When failures are tried again.
 *
 * @param retryFor how long a batch may go on failing, unless the server fails other batches too
 */
public record RetryPolicy(Backoff backoff, Duration retryFor) {}

package io.pinback.digest.mailserver;

import io.pinback.smtp.Problem;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What becomes of a batch after an attempt. */
public sealed interface Decision {

    record Sent() implements Decision {}

    record Failed(Problem problem) implements Decision {}

    /**
     * The batch stays unsent.
     *
     * @param mayExpire whether the failure counts towards giving it up
     */
    record Retry(
            Problem problem,
            Duration after,
            boolean mayExpire,
            @Nullable BatchRefusal refusal) implements Decision {}
}

package io.pinback.annotation.review.thread;

import io.pinback.annotation.platform.json.WireName;
import org.jspecify.annotations.Nullable;

/**
 * Fired inside the transaction of a change that only the feed shows: no person or webhook is notified of it.
 *
 * @param actorId null for a claim that expired
 */
public record QuietChange(
        Kind kind, AnnotationView annotation, @Nullable String actorId) {
    public enum Kind implements WireName {
        MOVED,
        CLAIMED,
        RELEASED
    }
}

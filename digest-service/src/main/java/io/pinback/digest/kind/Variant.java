package io.pinback.digest.kind;

/** What sets an item apart from the usual one of its kind. Most items have no variant. */
public enum Variant {
    /** A resolution that declines the feedback. */
    WONT_FIX,
    /** An approval that was given despite open blockers. */
    OVERRIDDEN
}

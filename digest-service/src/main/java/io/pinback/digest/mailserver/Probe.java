package io.pinback.digest.mailserver;

/** The part that an attempt plays in a {@link Pause}. */
public enum Probe {
    NONE,
    /** Of a batch that has been tried before, while one that has not is waiting. */
    FIRST_OF_ROUND,
    LAST_OF_ROUND
}

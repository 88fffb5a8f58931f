package io.pinback.digest.domain;

/** How often a recipient wants a digest. */
public enum Cadence {
    HOURLY,
    DAILY,
    OFF
}

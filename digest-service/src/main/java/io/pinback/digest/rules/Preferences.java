package io.pinback.digest.rules;

import io.pinback.digest.domain.Cadence;

/** What the rules need to know of the person who would get the mail. */
public record Preferences(boolean hasAddress, Cadence cadence, boolean replies) {}

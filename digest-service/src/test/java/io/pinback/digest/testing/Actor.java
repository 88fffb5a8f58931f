package io.pinback.digest.testing;

import io.pinback.testing.Samples;

/** Whoever answers an annotation. */
public record Actor(String id, String name) {
    public static final Actor AGENT = new Actor("agent/3", Samples.AGENT);
    public static final Actor TEAMMATE = new Actor("user/900000", Samples.DESIGNER);
}

package io.pinback.annotation.platform.json;

import java.util.Locale;

/** An enum whose constants appear to users in lower case. */
public interface WireName {
    String name();

    default String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}

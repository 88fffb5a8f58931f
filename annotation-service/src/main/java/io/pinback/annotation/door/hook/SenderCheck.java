package io.pinback.annotation.door.hook;

import java.io.IOException;

/** Tells a provider's calls from anyone else's. */
interface SenderCheck {
    boolean passes(HookRequest request) throws IOException;

    /** The scheme that a 401 names in its challenge. */
    default String scheme() {
        return "Signature";
    }

    /** What a caller who failed is told. */
    String advice();
}

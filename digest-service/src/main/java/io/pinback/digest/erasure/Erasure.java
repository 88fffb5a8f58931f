package io.pinback.digest.erasure;

import java.time.Instant;
import java.util.List;

/** Something of which no copy may stay. */
public sealed interface Erasure {

    /** All things of one kind whose ids are in a range, both ends included. */
    record Deleted(String kind, long firstId, long lastId) implements Erasure {

        /** Each has an event of the type {@code KIND.deleted}. */
        public static final List<String> KINDS = List.of("project", "approval", "approval_reason", "guest", "agent");
    }

    /** All that was known of a recipient, other than what their row holds now. */
    record OfRecipient(String id) implements Erasure {}

    /** An address's blocks and lifts up to that moment. */
    record OfAddress(String sha256, Instant at) implements Erasure {}
}

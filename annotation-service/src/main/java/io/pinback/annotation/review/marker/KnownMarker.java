package io.pinback.annotation.review.marker;

import io.pinback.annotation.review.thread.Status;
import java.util.List;
import java.util.Optional;

/**
 * A marker that an earlier sync saw, with the state of its annotation.
 *
 * @param fingerprint from the branch that is being synced, or else from another
 * @param responseHashes from all branches
 */
record KnownMarker(
        long annotationId,
        Fingerprint fingerprint,
        String text,
        Status status,
        List<String> responseHashes,
        FileOutline outline,
        Elsewhere elsewhere) {

    /** What became of it on the branches that are not being synced. */
    record Elsewhere(Optional<String> heldOn, boolean wasRemoved) {

        static final Elsewhere NOWHERE = new Elsewhere(Optional.empty(), false);
    }

    boolean isOn(String source) {
        return fingerprint.anchor().source().equals(source);
    }

    boolean isOpen() {
        return status == Status.OPEN;
    }

    SyncReport.Warning warning(String cause) {
        return new SyncReport.Warning(fingerprint.path(), fingerprint.line(), cause);
    }
}

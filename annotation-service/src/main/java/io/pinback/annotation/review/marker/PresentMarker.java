package io.pinback.annotation.review.marker;

import io.pinback.annotation.review.marker.scan.Response;
import io.pinback.annotation.review.thread.Status;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A marker in the files, and what was known of it. */
record PresentMarker(
        FoundMarker found, Optional<KnownMarker> known, Optional<Response> newResponse, FileOutline outline) {

    private static final String LEFT_BEHIND =
            "This marker's thread is resolved, but the marker is still here. Remove it, or reopen the thread.";
    private static final String TOO_LATE =
            "This marker's thread was resolved already, so its new @agent-response was not added. Send it as a reply.";
    private static final String ONLY_OLD_RESPONSES =
            "This marker's thread was reopened, and has had its responses. Read why, and add another @agent-response.";

    static PresentMarker of(FoundMarker found, Optional<KnownMarker> known, ScanResult scan) {
        return new PresentMarker(
                found,
                known,
                ResponseHistory.newAmong(found.marker().responses(), known),
                scan.outlineOf(found.fingerprint().path(), known));
    }

    /** The response, if it is new and the thread is open to it. */
    Optional<Response> answer() {
        return wasOpen() ? newResponse : Optional.empty();
    }

    /** Whether what is stored for this branch is out of date. */
    boolean hasChanged() {
        return newResponse.isPresent()
                || known.filter(before -> before.fingerprint().equals(found.fingerprint())
                                && before.outline().equals(outline))
                        .isEmpty();
    }

    List<String> responseHashes() {
        return Stream.concat(
                        known.stream().flatMap(before -> before.responseHashes().stream()),
                        ResponseHistory.hashes(found.marker().responses()).stream())
                .distinct()
                .toList();
    }

    Status statusAfter() {
        return wasOpen() && newResponse.isEmpty() ? Status.OPEN : Status.RESOLVED;
    }

    /** Says where the code and the thread disagree. */
    Optional<SyncReport.Warning> warning() {
        boolean hasResponses = !found.marker().responses().isEmpty();
        if (wasOpen()) {
            return hasResponses && newResponse.isEmpty() ? warning(ONLY_OLD_RESPONSES) : Optional.empty();
        }
        return hasResponses ? newResponse.flatMap(response -> warning(TOO_LATE)) : warning(LEFT_BEHIND);
    }

    Optional<SyncReport.Warning> warning(String cause) {
        Fingerprint seen = found.fingerprint();
        return Optional.of(new SyncReport.Warning(seen.path(), seen.line(), cause));
    }

    private boolean wasOpen() {
        return known.map(KnownMarker::isOpen).orElse(true);
    }
}

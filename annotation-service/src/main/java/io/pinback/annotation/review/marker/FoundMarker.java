package io.pinback.annotation.review.marker;

import io.pinback.annotation.review.marker.scan.Marker;
import java.util.Optional;

/** A marker in the files that a sync was given. */
record FoundMarker(Fingerprint fingerprint, Marker marker) {
    Optional<String> responseHash() {
        return marker.response().map(response -> Fingerprint.hash(response.name()));
    }
}

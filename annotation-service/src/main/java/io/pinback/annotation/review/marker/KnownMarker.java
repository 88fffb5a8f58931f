package io.pinback.annotation.review.marker;

import io.pinback.annotation.review.thread.Status;
import java.util.List;

/** A marker that an earlier sync saw, with the state of its annotation. */
record KnownMarker(
        long annotationId, Fingerprint fingerprint, String text, Status status, List<String> responseHashes) {}

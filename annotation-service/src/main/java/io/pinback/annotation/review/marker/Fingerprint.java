package io.pinback.annotation.review.marker;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.review.anchor.Anchor;
import io.pinback.annotation.review.marker.scan.Marker;
import io.pinback.annotation.review.marker.scan.Request;
import io.pinback.annotation.review.marker.scan.Surroundings;
import io.pinback.annotation.review.marker.scan.Words;

/** Where a marker was seen and what it can be recognised by: all that is kept of it between two syncs. */
record Fingerprint(Anchor.InCode anchor, String name, String textHash, String subjectHash, String neighboursHash) {
    static Fingerprint of(String source, String path, Marker marker) {
        Request request = marker.request();
        Surroundings around = marker.surroundings();
        var anchor = new Anchor.InCode(
                source,
                path,
                marker.line(),
                request.convention(),
                request.kind(),
                request.scope(),
                around.excerpt(),
                around.excerptLine());
        return new Fingerprint(
                anchor,
                request.name(),
                hash(Words.of(request.text())),
                hash(around.subject()),
                hash(around.neighbours()));
    }

    static String hash(String text) {
        return Secrets.sha256(text.getBytes(UTF_8));
    }

    String path() {
        return anchor.path();
    }

    int line() {
        return anchor.line();
    }
}

package io.pinback.annotation.review.thread;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.content.screenshot.Viewport;

/** What a reviewer looks at, and so the threads that are shown together. */
public sealed interface Surface {
    record OfImage(long screenshotId, Viewport viewport) implements Surface {}

    record OfCode(long projectId) implements Surface {}

    static Surface under(AnnotationView annotation) {
        Long screenshotId = annotation.screenshotId();
        return screenshotId == null
                ? new OfCode(annotation.projectId())
                : new OfImage(screenshotId, requireNonNull(annotation.viewport()));
    }
}

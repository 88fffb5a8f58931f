package io.pinback.annotation.door.web.workspace;

import io.pinback.annotation.review.thread.Surface;

/** The paths at which surfaces are shown. */
final class Address {
    private Address() {}

    static String of(Surface surface) {
        return of(surface, "");
    }

    /** The part, such as "/threads", names something that belongs to the surface. */
    static String of(Surface surface, String part) {
        return surface instanceof Surface.OfImage image
                ? "/screenshots/%d%s?viewport=%s"
                        .formatted(image.screenshotId(), part, image.viewport().wireName())
                : "/projects/%d/code%s".formatted(((Surface.OfCode) surface).projectId(), part);
    }
}

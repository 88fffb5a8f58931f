package io.pinback.annotation.door.web.workspace;

import io.pinback.annotation.review.anchor.Surface;

/** The paths at which surfaces are shown. */
final class SurfacePaths {
    private SurfacePaths() {}

    static String of(Surface surface) {
        return of(surface, "");
    }

    /** The part, such as "/threads", names something that belongs to the surface. */
    static String of(Surface surface, String part) {
        return surface.match(
                image -> "/screenshots/%d%s?viewport=%s"
                        .formatted(image.screenshotId(), part, image.viewport().wireName()),
                code -> "/projects/%d/code%s".formatted(code.projectId(), part));
    }
}

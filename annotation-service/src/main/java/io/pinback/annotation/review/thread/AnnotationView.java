package io.pinback.annotation.review.thread;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.review.anchor.Anchor;
import io.pinback.annotation.review.anchor.Surface;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An annotation. One on a screenshot has coordinates; one in source code has {@code code}. */
@Schema(name = "Annotation")
public record AnnotationView(
        long id,
        long projectId,
        @Nullable Long screenshotId,
        @Nullable String pageName,
        @Nullable Viewport viewport,
        Anchor.Type type,
        @Nullable Spot coordinates,
        Anchor.@Nullable InCode code,
        String comment,
        Status status,

        @Schema(description = "What the answer that resolved it said, if one did.")
        Threads.@Nullable Outcome outcome,

        String author,
        String authorId,
        String authorName,

        @Schema(description = "Whose marker sync wrote the text, which may be someone other than the author.") @Nullable
        String syncedById,

        @Nullable String syncedByName,
        int commentsCount,
        long sequence,
        String url,
        Instant createdAt) {
    public Surface surface() {
        return switch (type) {
            case POINT, REGION -> new Surface.OfImage(requireNonNull(screenshotId), requireNonNull(viewport));
            case CODE -> new Surface.OfCode(projectId);
        };
    }
}

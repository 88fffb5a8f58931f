package io.pinback.annotation.review.thread;

import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.content.screenshot.Viewport;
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
        String author,
        String authorId,
        String authorName,
        int commentsCount,
        long sequence,
        String url,
        Instant createdAt) {}

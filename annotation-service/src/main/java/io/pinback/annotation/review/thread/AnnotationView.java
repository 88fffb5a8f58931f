package io.pinback.annotation.review.thread;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.content.element.Element;
import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.review.anchor.Anchor;
import io.pinback.annotation.review.anchor.CurrentPlacement;
import io.pinback.annotation.review.anchor.Surface;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An annotation. One on a screenshot has coordinates; one in source code has {@code code}. */
@Schema(name = "Annotation")
public record AnnotationView(
        long id,

        @Schema(description = "What its pin shows. It counts within the page, or the code, and never changes.")
        long number,

        long projectId,
        @Nullable Long screenshotId,
        @Nullable String pageName,
        @Nullable Viewport viewport,
        Anchor.Type type,
        @Nullable Spot coordinates,

        @Schema(description = "What the spot is on, if the image has an element map.") @Nullable
        Element element,

        @Schema(description = "All the elements that it is about, beginning with element.")
        List<Element> elements,

        @Schema(description = "Null if the page has no newer version.") @Nullable
        CurrentPlacement latest,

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
        Instant createdAt,

        @Schema(description = "The name of whoever is working on it.") @Nullable
        String claimedBy,

        @Nullable String claimedById,
        @Nullable Instant claimedUntil,

        @Schema(description = "The name of whoever wrote the thread's last words.")
        String lastSpeaker,

        String lastSpeakerId,

        @Schema(description = "Whether the thread ends with a person's words, resolved or not.")
        boolean needsReply)
        implements ListedAnnotation {
    /** Whether it is on that surface, or has been carried over to it. */
    public boolean isShownOn(Surface shown) {
        return surface().equals(shown)
                || (latest != null
                        && shown.equals(new Surface.OfImage(latest.screenshotId(), requireNonNull(viewport))));
    }

    public Surface surface() {
        return switch (type) {
            case POINT, REGION -> new Surface.OfImage(requireNonNull(screenshotId), requireNonNull(viewport));
            case CODE -> new Surface.OfCode(projectId);
        };
    }
}

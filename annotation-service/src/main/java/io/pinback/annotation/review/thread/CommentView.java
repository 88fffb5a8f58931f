package io.pinback.annotation.review.thread;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An entry in a thread. Only a resolution may have no body. */
@Schema(name = "Comment")
public record CommentView(
        long id,
        long annotationId,
        Action action,
        @Nullable String body,
        Threads.@Nullable Outcome outcome,
        String author,
        String authorId,
        String authorName,
        Instant createdAt) {}

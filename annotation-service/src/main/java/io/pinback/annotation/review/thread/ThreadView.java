package io.pinback.annotation.review.thread;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.pinback.annotation.content.screenshot.UploadStatus;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An annotation with its entries, or those of them that were asked for, oldest first. */
@Schema(name = "Thread")
public record ThreadView(
        @JsonUnwrapped AnnotationView annotation,
        @Nullable UploadStatus screenshotStatus,
        List<CommentView> comments) {}

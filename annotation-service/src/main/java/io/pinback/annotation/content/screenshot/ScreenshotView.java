package io.pinback.annotation.content.screenshot;

import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A version of a page. Versions count from 1, and a deleted one's number is not used again. */
@Schema(name = "Screenshot")
public record ScreenshotView(
        long id,
        long projectId,
        String title,
        int version,
        long pageId,
        String pageName,
        @Nullable Long snapshotId,
        UploadStatus status,
        long annotationCount,
        long unresolvedCount,
        String annotateUrl,
        List<ImageView> viewports,
        Instant createdAt) {}

package io.pinback.annotation.content.snapshot;

import io.pinback.annotation.content.screenshot.Image;
import io.pinback.annotation.content.screenshot.Screenshot;
import io.pinback.annotation.content.screenshot.UploadStatus;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.platform.json.WireName;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A snapshot with each of its images, from which a client tells what it has yet to upload. */
@Schema(name = "Snapshot")
public record SnapshotView(
        Outcome operation,
        long snapshotId,
        long projectId,
        @Nullable String manifestDigest,
        String gitCommit,
        String takenAt,
        SnapshotState state,
        String reviewUrl,
        List<SnapshotEntry> entries) {

    @Schema(name = "SnapshotOperation")
    public enum Outcome implements WireName {
        CREATED,
        RESUMED,
        STATUS
    }

    public record SnapshotEntry(
            long screenshotId,
            @Nullable String manifestEntryDigest,
            long pageId,
            String page,
            String title,
            long imageId,
            Viewport viewport,
            String mimeType,
            @Nullable String contentSha256,
            SnapshotState state,
            UploadStatus status,
            boolean attached) {

        static SnapshotEntry of(Image image) {
            Screenshot screenshot = image.screenshot();
            return new SnapshotEntry(
                    screenshot.id(),
                    screenshot.manifestEntryDigest(),
                    screenshot.page().id(),
                    screenshot.page().name(),
                    screenshot.title(),
                    image.id(),
                    image.viewport(),
                    image.format().mimeType(),
                    image.contentSha256(),
                    SnapshotState.of(image.status()),
                    image.status(),
                    image.isAttached());
        }
    }
}

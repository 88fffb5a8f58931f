package io.pinback.annotation.content.snapshot;

import io.pinback.annotation.content.screenshot.Screenshot;
import io.pinback.annotation.content.screenshot.UploadStatus;
import io.pinback.annotation.platform.json.WireName;
import java.util.List;

/** How far a snapshot or one of its images has come. Files are checked as they arrive, so none is ever processing. */
public enum SnapshotState implements WireName {
    AWAITING_UPLOAD,
    PROCESSING,
    FAILED,
    READY;

    public static SnapshotState of(UploadStatus status) {
        return switch (status) {
            case PENDING -> AWAITING_UPLOAD;
            case FAILED -> FAILED;
            case READY -> READY;
        };
    }

    static SnapshotState ofAll(List<Screenshot> screenshots) {
        return screenshots.isEmpty()
                ? AWAITING_UPLOAD
                : of(UploadStatus.ofAll(
                        screenshots.stream().map(Screenshot::status).toList()));
    }
}

package io.pinback.annotation.content.screenshot;

import io.pinback.annotation.platform.json.WireName;
import java.util.Collection;

/** How far an image, or all the images of a screenshot, have come. */
public enum UploadStatus implements WireName {
    PENDING,
    READY,
    FAILED;

    /** Failed if any part is, ready once all are. */
    public static UploadStatus ofAll(Collection<UploadStatus> parts) {
        if (parts.contains(FAILED)) {
            return FAILED;
        }
        return parts.contains(PENDING) ? PENDING : READY;
    }
}

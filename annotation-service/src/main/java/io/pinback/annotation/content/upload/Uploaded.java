package io.pinback.annotation.content.upload;

import io.pinback.annotation.content.screenshot.Image;
import io.pinback.annotation.content.screenshot.ImageView;
import io.pinback.annotation.content.screenshot.Screenshot;
import io.pinback.annotation.content.screenshot.UploadStatus;
import io.pinback.annotation.platform.config.Links;

/** A screenshot that has just received an image. */
public record Uploaded(long screenshotId, long pageId, UploadStatus status, String annotateUrl, ImageView image) {
    static Uploaded of(Image image, Links links) {
        Screenshot screenshot = image.screenshot();
        return new Uploaded(
                screenshot.id(),
                screenshot.page().id(),
                screenshot.status(),
                links.screenshot(screenshot.id()),
                image.view());
    }
}

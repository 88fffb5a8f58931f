package io.pinback.annotation.door.web.workspace;

import io.pinback.annotation.content.screenshot.ImageView;
import io.pinback.annotation.content.screenshot.ScreenshotView;
import io.pinback.annotation.content.screenshot.UploadStatus;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.review.anchor.Surface;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One version of a page at one viewport. It has no image if that viewport was not captured, or has yet to arrive. */
public record ShownVersion(ScreenshotView screenshot, Viewport viewport) {
    /** At the wanted viewport if the screenshot has it, and else at its widest. */
    static ShownVersion of(ScreenshotView screenshot, Optional<Viewport> wanted) {
        List<Viewport> present =
                screenshot.viewports().stream().map(ImageView::viewport).toList();
        return new ShownVersion(
                screenshot,
                wanted.filter(present::contains)
                        .or(() -> present.stream().findFirst())
                        .orElse(Viewport.DESKTOP));
    }

    public @Nullable ImageView image() {
        return announced().filter(ImageView::attached).orElse(null);
    }

    public String whyNoImage() {
        return announced()
                .map(image -> image.status() == UploadStatus.FAILED
                        ? "The %s image never arrived, or could not be read. Upload it again as a new version."
                        : "The %s image has not arrived yet. Reload once it has been uploaded.")
                .orElse("This version has no %s image.")
                .formatted(viewport.wireName());
    }

    Surface surface() {
        return new Surface.OfImage(screenshot.id(), viewport);
    }

    private Optional<ImageView> announced() {
        return screenshot.viewports().stream()
                .filter(image -> image.viewport() == viewport)
                .findFirst();
    }
}

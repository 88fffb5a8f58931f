package io.pinback.annotation.door.web.gallery;

import io.pinback.annotation.content.screenshot.ImageView;
import io.pinback.annotation.content.screenshot.ScreenshotView;
import io.pinback.annotation.review.overview.PageOverviews;
import io.quarkus.qute.TemplateExtension;
import org.jspecify.annotations.Nullable;

/** What templates show of screenshots and snapshots. */
@TemplateExtension
final class Captions {
    private static final int SHORT_HASH = 7;

    private Captions() {}

    /** The id of the image that stands for the screenshot, if one has arrived. */
    static @Nullable Long cover(ScreenshotView screenshot) {
        return screenshot.viewports().stream()
                .filter(ImageView::attached)
                .map(ImageView::id)
                .findFirst()
                .orElse(null);
    }

    static String caption(ScreenshotView screenshot) {
        return caption(screenshot.version(), screenshot.title(), screenshot.pageName());
    }

    static String captionOn(PageOverviews.Version version, String pageName) {
        return caption(version.number(), version.title(), pageName);
    }

    static String shortHash(String commit) {
        return commit.substring(0, SHORT_HASH);
    }

    /** The title is left out where it says nothing new. */
    private static String caption(int number, String title, String pageName) {
        String version = "Version " + number;
        return title.equalsIgnoreCase(pageName) || title.equalsIgnoreCase(version) ? version : version + " · " + title;
    }
}

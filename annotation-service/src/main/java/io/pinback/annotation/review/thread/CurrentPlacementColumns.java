package io.pinback.annotation.review.thread;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.review.anchor.CurrentPlacement;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.jspecify.annotations.Nullable;

/** A placement as a row holds it. The placement package writes these columns, and an annotation only forgets them. */
@Embeddable
record CurrentPlacementColumns(
        @Column(name = "latest_screenshot_id") @Nullable Long screenshotId,

        @Column(name = "latest_match") @Enumerated(EnumType.STRING)
        CurrentPlacement.@Nullable Match match,

        @Column(name = "latest_changed") @Nullable Boolean changed,
        @Column(name = "latest_x_percent") @Nullable Double x,
        @Column(name = "latest_y_percent") @Nullable Double y,
        @Column(name = "latest_width_percent") @Nullable Double width,
        @Column(name = "latest_height_percent") @Nullable Double height) {

    /** Null once the version has been deleted, which empties only its id. */
    @Nullable
    CurrentPlacement read() {
        if (screenshotId == null) {
            return null;
        }
        Spot spot = x == null || y == null ? null : new Spot(x, y, width, height);
        return new CurrentPlacement(screenshotId, spot, requireNonNull(match), requireNonNull(changed));
    }
}

package io.pinback.annotation.review.anchor;

import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.platform.json.WireName;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Where an annotation's spot is on the newest version of its page that has its viewport. */
public record CurrentPlacement(
        long screenshotId,

        @Schema(description = "Null if it is lost.") @Nullable
        Spot coordinates,

        Match match,

        @Schema(description = "Whether the spot looks different. True if it is lost.")
        boolean changed) {

    /** How sure the place is. */
    @Schema(name = "PlacementMatch")
    public enum Match implements WireName {
        EXACT,
        LIKELY,
        /** The spot is gone, or could be in either of two places. */
        LOST
    }
}

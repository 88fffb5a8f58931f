package io.pinback.annotation.review.thread;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.content.screenshot.Screenshot;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.review.anchor.Anchor;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import org.jspecify.annotations.Nullable;

/** An anchor as a row holds it: its type, and the columns of that kind. */
@Embeddable
class AnchorColumns {
    @Enumerated(EnumType.STRING)
    private Anchor.Type type;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Screenshot screenshot;

    @Enumerated(EnumType.STRING)
    private @Nullable Viewport viewport;

    @Embedded
    private @Nullable Spot spot;

    @Embedded
    private Anchor.@Nullable InCode code;

    protected AnchorColumns() {}

    private AnchorColumns(Anchor.OnImage image) {
        type = image.type();
        screenshot = image.screenshot();
        viewport = image.viewport();
        spot = image.spot();
    }

    private AnchorColumns(Anchor.InCode line) {
        type = line.type();
        code = line;
    }

    static AnchorColumns of(Anchor anchor) {
        return anchor.match(AnchorColumns::new, AnchorColumns::new);
    }

    Anchor read() {
        return switch (type) {
            case POINT, REGION ->
                new Anchor.OnImage(requireNonNull(screenshot), requireNonNull(viewport), requireNonNull(spot));
            case CODE -> requireNonNull(code);
        };
    }
}

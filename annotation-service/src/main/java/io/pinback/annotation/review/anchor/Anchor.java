package io.pinback.annotation.review.anchor;

import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.content.screenshot.Screenshot;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.platform.json.WireName;
import jakarta.persistence.Embeddable;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What an annotation is pinned to. */
public sealed interface Anchor {
    /** The kind of anchor, as the API names it. */
    @Schema(name = "AnnotationType")
    enum Type implements WireName {
        POINT,
        REGION,
        CODE
    }

    /** Where an anchor is, in the words of a digest. */
    record Place(String id, String name, @Nullable String detail) {}

    Type type();

    Place place();

    /** Handles each kind of anchor, so that a new kind does not compile until every such place has decided on it. */
    <R> R match(Function<OnImage, R> onImage, Function<InCode, R> inCode);

    /** The spot of an image that a crop or a thumbnail shows, if this kind of anchor has one. */
    default Optional<OnImage> picture() {
        return match(Optional::of, code -> Optional.empty());
    }

    /** A point or a region of a screenshot at one viewport. */
    record OnImage(Screenshot screenshot, Viewport viewport, Spot spot) implements Anchor {
        @Override
        public Type type() {
            return spot.hasArea() ? Type.REGION : Type.POINT;
        }

        @Override
        public Place place() {
            return new Place("screenshot/" + screenshot.id(), screenshot.page().name(), screenshot.caption());
        }

        @Override
        public <R> R match(Function<OnImage, R> onImage, Function<InCode, R> inCode) {
            return onImage.apply(this);
        }
    }

    /**
     * A line of a source file, with a few lines of the code, the first of which is {@code excerptLine}.
     *
     * @param source the repository and branch that the file is in
     */
    @Embeddable
    @Schema(name = "Code")
    record InCode(
            @Schema(examples = "shop@main") String source,
            @Schema(examples = "src/cart.js") String path,
            @Schema(examples = "12") int line,

            @Schema(enumeration = {"feedback", "anno", "slide-comment"})
            String convention,

            @Schema(description = "The type of an @anno, or note.", examples = "fix")
            String kind,

            @Schema(description = "line, function, class, block, file, next:N or element.", examples = "function")
            String scope,

            @Schema(description = "A few lines of the code around the marker.")
            String excerpt,

            @Schema(description = "The number of the excerpt's first line.", examples = "10")
            int excerptLine)
            implements Anchor {
        public static final String DEFAULT_SOURCE = "default";

        @Override
        public Type type() {
            return Type.CODE;
        }

        @Override
        public Place place() {
            String name = path + ":" + line;
            return new Place("code/" + source + "/" + name, name, source.equals(DEFAULT_SOURCE) ? null : source);
        }

        @Override
        public <R> R match(Function<OnImage, R> onImage, Function<InCode, R> inCode) {
            return inCode.apply(this);
        }
    }
}

package io.pinback.annotation.review.anchor;

import io.pinback.annotation.content.screenshot.Viewport;
import java.util.Optional;
import java.util.function.Function;

/** What a reviewer looks at, and so the threads that are shown together. */
public sealed interface Surface {
    /** Handles each kind of surface, so that a new kind does not compile until every such place has decided on it. */
    <R> R match(Function<OfImage, R> ofImage, Function<OfCode, R> ofCode);

    /** The version of a page that is shown, if this kind of surface has one. */
    default Optional<OfImage> image() {
        return match(Optional::of, code -> Optional.empty());
    }

    record OfImage(long screenshotId, Viewport viewport) implements Surface {
        @Override
        public <R> R match(Function<OfImage, R> ofImage, Function<OfCode, R> ofCode) {
            return ofImage.apply(this);
        }
    }

    record OfCode(long projectId) implements Surface {
        @Override
        public <R> R match(Function<OfImage, R> ofImage, Function<OfCode, R> ofCode) {
            return ofCode.apply(this);
        }
    }
}

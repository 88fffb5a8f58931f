package io.pinback.annotation.review.thread;

import io.pinback.annotation.content.element.ElementMaps;
import io.pinback.annotation.content.element.PickedElements;
import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.content.screenshot.Image;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.review.anchor.Anchor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an annotation's elements true to its spot and to its image's map, whichever of them comes or changes last. The
 * operation has locked the page, so a pin and a map never commit without one having seen the other.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Pinning {

    /** Fired inside the transaction in which an annotation gets a spot on this image, or another spot. */
    public record Pinned(Image image) {}

    private final ElementMaps maps;
    private final Event<Pinned> pinned;

    Pinning(ElementMaps maps, Event<Pinned> pinned) {
        this.maps = maps;
        this.pinned = pinned;
    }

    /** The elements with those selectors or, with none, the one at the spot. */
    public PickedElements pick(Image image, Spot spot, @Nullable List<? extends @Nullable String> selectors) {
        List<String> named = PickedElements.selectors(selectors);
        Rectangle2D pixels = spot.in(image.size());
        return PickedElements.of(maps.around(image.id(), pixels, named), pixels, named);
    }

    /** For an annotation on an image that is about to be stored. */
    void pin(Annotation annotation, @Nullable List<? extends @Nullable String> selectors) {
        follow(annotation, imageOf(anchorOf(annotation)), selectors);
    }

    /** Gives a locked annotation another spot on its image, with the elements there, and has it placed anew. */
    void move(Annotation annotation, Spot spot) {
        Anchor.OnImage anchor = anchorOf(annotation);
        annotation.moveTo(new Anchor.OnImage(anchor.screenshot(), anchor.viewport(), spot));
        Image image = imageOf(anchor);
        follow(annotation, image, annotation.picked().stillAt(spot.in(image.size())));
    }

    void pickAgain(@Observes ElementMaps.Replaced replaced) {
        Image image = replaced.image();
        List<Annotation> annotations = Annotation.<Annotation>find(
                        "anchor.screenshot = ?1 and anchor.viewport = ?2 order by id",
                        image.screenshot(),
                        image.viewport())
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .list();
        for (Annotation annotation : annotations) {
            Rectangle2D spot = anchorOf(annotation).spot().in(image.size());
            annotation.pick(annotation.picked().from(replaced.map(), spot));
        }
    }

    private void follow(Annotation annotation, Image image, @Nullable List<? extends @Nullable String> selectors) {
        annotation.pick(pick(image, anchorOf(annotation).spot(), selectors));
        pinned.fire(new Pinned(image));
    }

    private static Image imageOf(Anchor.OnImage anchor) {
        return Image.at(anchor.screenshot(), anchor.viewport()).orElseThrow();
    }

    static Anchor.OnImage anchorOf(Annotation annotation) {
        return annotation
                .anchor()
                .picture()
                .orElseThrow(() -> Refusal.invalid("An annotation in code has no coordinates. Move its marker."));
    }
}

package io.pinback.annotation.content.element;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.json.Json;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The elements that a spot is about.
 *
 * @param named whether someone chose them by their selectors. Otherwise it is the one that the spot fell on
 */
public record PickedElements(List<MappedElement> all, boolean named) {

    public static final PickedElements NONE = new PickedElements(List.of(), false);

    private static final int MAX_SELECTORS = 20;

    /** Checks the selectors that a caller sent, which may be none. */
    public static List<String> selectors(@Nullable List<? extends @Nullable String> sent) {
        if (sent == null) {
            return List.of();
        }
        if (sent.size() > MAX_SELECTORS) {
            throw Refusal.invalid("selectors may name at most %d elements.".formatted(MAX_SELECTORS));
        }
        return sent.stream()
                .map(selector -> Input.text("Each of selectors", selector).strip())
                .distinct()
                .toList();
    }

    /**
     * The elements with those selectors, all of which the map must have. With no selectors, the element at the spot.
     */
    public static PickedElements of(ElementMap map, Rectangle2D spot, List<String> selectors) {
        if (selectors.isEmpty()) {
            return new PickedElements(map.at(spot).stream().toList(), false);
        }
        return new PickedElements(
                selectors.stream()
                        .map(selector -> map.named(selector, spot)
                                .orElseThrow(() ->
                                        Refusal.invalid("selectors names %s, which is not in this image's element map."
                                                .formatted(selector))))
                        .toList(),
                true);
    }

    public static PickedElements fromJson(@Nullable String json) {
        return json == null ? NONE : Json.read(json, PickedElements.class);
    }

    /** Null for none, which is how a column holds that. */
    public @Nullable String toJson() {
        return all.isEmpty() ? null : Json.write(this);
    }

    /** Picks again after the map was replaced. Elements chosen by selector stay, if the new map has them. */
    public PickedElements from(ElementMap map, Rectangle2D spot) {
        return of(
                map,
                spot,
                all.stream()
                        .map(MappedElement::selector)
                        .filter(selector -> named && map.named(selector, spot).isPresent())
                        .toList());
    }

    /** The selectors that were chosen, of those elements that a spot which has moved still touches. */
    public List<String> stillAt(Rectangle2D spot) {
        return all.stream()
                .filter(element -> named && (element.fit(spot) > 0 || element.holds(spot.getX(), spot.getY())))
                .map(MappedElement::selector)
                .toList();
    }

    public List<Element> elements() {
        return all.stream().map(MappedElement::element).toList();
    }

    public @Nullable Element first() {
        return all.isEmpty() ? null : all.get(0).element();
    }
}

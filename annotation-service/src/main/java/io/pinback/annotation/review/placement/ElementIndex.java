package io.pinback.annotation.review.placement;

import io.pinback.annotation.content.element.ElementMap;
import io.pinback.annotation.content.element.MappedElement;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map, with what it takes to tell how rare an element is and what stands near it. */
final class ElementIndex {
    private static final int LANDMARKS = 5;

    /** Horizontal distance counts less than vertical, since things in one row belong together. */
    private static final double ACROSS_WEIGHT = 0.15;

    /** A text that occurs once on the page, and its offset from some element. */
    record Landmark(String text, double across, double down, double weight) {}

    private record Kind(String tag, @Nullable String text) {}

    private final List<MappedElement> elements;
    private final Map<String, List<MappedElement>> byText = new HashMap<>();
    private final Map<Kind, Integer> kinds = new HashMap<>();
    private final Map<String, Integer> tags = new HashMap<>();
    private final Map<String, Integer> selectors = new HashMap<>();
    private final Map<String, Integer> sources = new HashMap<>();

    ElementIndex(ElementMap map) {
        elements = map.elements().stream().filter(element -> element.area() > 0).toList();
        for (MappedElement element : elements) {
            kinds.merge(new Kind(element.tag(), element.text()), 1, Integer::sum);
            tags.merge(element.tag(), 1, Integer::sum);
            selectors.merge(element.selector(), 1, Integer::sum);
            if (element.source() != null) {
                sources.merge(element.source(), 1, Integer::sum);
            }
            if (element.text() != null) {
                byText.computeIfAbsent(element.text(), text -> new ArrayList<>())
                        .add(element);
            }
        }
    }

    List<MappedElement> elements() {
        return elements;
    }

    /** How many have that element's tag and text. */
    int countLike(MappedElement element) {
        return kinds.getOrDefault(new Kind(element.tag(), element.text()), 0);
    }

    int countWithTag(String tag) {
        return tags.getOrDefault(tag, 0);
    }

    boolean hasOneAt(String selector) {
        return selectors.getOrDefault(selector, 0) == 1;
    }

    boolean hasOneFrom(String source) {
        return sources.getOrDefault(source, 0) == 1;
    }

    List<MappedElement> saying(String text) {
        return byText.getOrDefault(text, List.of());
    }

    /** Those in the element's own row or card come first, and count most, since they move with it. */
    List<Landmark> landmarksOf(MappedElement element) {
        Rectangle2D box = element.bounds();
        List<Rectangle2D> containers = elements.stream()
                .filter(other -> other.area() > element.area() && other.bounds().contains(box))
                .sorted(Comparator.comparingDouble(MappedElement::area))
                .map(MappedElement::bounds)
                .toList();
        record Near(String text, Rectangle2D box, long depth, double gap) {}
        List<Near> nearest = byText.entrySet().stream()
                .filter(text -> !text.getKey().equals(element.text()) && isInOnePlace(text.getValue()))
                .filter(text -> !isNested(box, text.getValue().get(0).bounds()))
                .map(text -> {
                    Rectangle2D other = text.getValue().get(0).bounds();
                    long depth = containers.stream()
                            .takeWhile(container -> !container.contains(other))
                            .count();
                    return new Near(text.getKey(), other, depth, gap(box, other));
                })
                .sorted(Comparator.comparingLong(Near::depth)
                        .thenComparingDouble(Near::gap)
                        .thenComparing(Near::text))
                .limit(LANDMARKS)
                .toList();
        List<Landmark> landmarks = new ArrayList<>();
        for (Near near : nearest) {
            double weight = Math.pow(0.5, landmarks.size())
                    * (near.depth() > nearest.get(0).depth() ? 0.25 : 1);
            landmarks.add(new Landmark(
                    near.text(), near.box().getX() - box.getX(), near.box().getY() - box.getY(), weight));
        }
        return landmarks;
    }

    /** Nested elements are no landmarks for each other, since their texts change together. */
    private static boolean isNested(Rectangle2D one, Rectangle2D other) {
        return one.contains(other) || other.contains(one);
    }

    /** A link in a list item says the same as the item. */
    private static boolean isInOnePlace(List<MappedElement> sayingTheSame) {
        Rectangle2D first = sayingTheSame.get(0).bounds();
        return sayingTheSame.stream().allMatch(other -> other.bounds().intersects(first));
    }

    private static double gap(Rectangle2D one, Rectangle2D other) {
        return Math.abs(one.getCenterY() - other.getCenterY())
                + ACROSS_WEIGHT * Math.abs(one.getCenterX() - other.getCenterX());
    }
}

package io.pinback.annotation.review.placement;

import io.pinback.annotation.content.element.MappedElement;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds an element of one version among those of another, by its selector, text, source and neighbours. */
final class ElementMatcher {
    /** The score for a matching id, or a text that occurs once on the page. It outweighs all neighbours together. */
    private static final double IDENTIFYING = 6;

    private static final double ALL_NEIGHBOURS = 4;
    private static final double SUPPORTING = 1;
    private static final double ENOUGH = 3;
    private static final double CLEAR_LEAD = 0.5;
    private static final double LEAST_REACH_PX = 24;
    private static final Pattern BY_POSITION = Pattern.compile(":(nth|first|last)-");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    record Found(MappedElement element, boolean isExact) {}

    private record Scored(MappedElement element, double score) {}

    private final ElementIndex from;
    private final ElementIndex to;

    ElementMatcher(ElementIndex from, ElementIndex to) {
        this.from = from;
        this.to = to;
    }

    /**
     * The choice must hold both ways. When a row is removed, the next row's button slides into its place and looks like
     * the best match, but it has a still better one of its own.
     */
    Optional<Found> find(MappedElement element) {
        return best(element)
                .filter(found -> new ElementMatcher(to, from)
                        .best(found)
                        .filter(element::equals)
                        .isPresent())
                .map(found -> new Found(
                        found,
                        element.selector().equals(found.selector())
                                && (hasOwnSelector(element) || Objects.equals(element.text(), found.text()))));
    }

    private Optional<MappedElement> best(MappedElement element) {
        List<ElementIndex.Landmark> landmarks = from.landmarksOf(element);
        Set<String> words = wordsOf(element.text());
        List<Scored> ranked = to.elements().stream()
                .map(candidate -> new Scored(
                        candidate,
                        ofSelector(element, candidate, landmarks.isEmpty())
                                + ofText(element, words, candidate)
                                + ofMarkup(element, candidate)
                                + ofNeighbours(landmarks, candidate)))
                .filter(scored -> scored.score() > ENOUGH - CLEAR_LEAD)
                .sorted(Comparator.comparingDouble(Scored::score).reversed())
                .toList();
        boolean isClear = !ranked.isEmpty()
                && ranked.get(0).score() >= ENOUGH
                && (ranked.size() == 1 || ranked.get(0).score() - ranked.get(1).score() >= CLEAR_LEAD);
        return isClear ? Optional.of(ranked.get(0).element()) : Optional.empty();
    }

    /** A positional selector identifies an element only if the number of similar elements has not changed. */
    private double ofSelector(MappedElement element, MappedElement candidate, boolean isAllThereIs) {
        if (!element.selector().equals(candidate.selector())) {
            return 0;
        }
        if (hasOwnSelector(element)) {
            return IDENTIFYING;
        }
        if (from.countLike(element) != to.countLike(element)
                && from.countWithTag(element.tag()) != to.countWithTag(element.tag())) {
            return 0;
        }
        return isAllThereIs ? ENOUGH : SUPPORTING;
    }

    private double ofText(MappedElement element, Set<String> words, MappedElement candidate) {
        if (element.text() == null || candidate.text() == null) {
            return 0;
        }
        if (element.text().equals(candidate.text())) {
            boolean isOnlyOne = from.countLike(element) == 1 && to.countLike(candidate) == 1;
            return isOnlyOne ? IDENTIFYING : 1.5 * SUPPORTING;
        }
        if (!element.tag().equals(candidate.tag()) || from.countLike(candidate) > 0) {
            return 0;
        }
        Set<String> others = wordsOf(candidate.text());
        double shared = (double) words.stream().filter(others::contains).count();
        return SUPPORTING * (1 + shared / Math.max(1, Math.max(words.size(), others.size())));
    }

    private double ofMarkup(MappedElement element, MappedElement candidate) {
        String source = element.source();
        boolean hasItsLine =
                source != null && source.equals(candidate.source()) && from.hasOneFrom(source) && to.hasOneFrom(source);
        return (element.tag().equals(candidate.tag()) ? 0 : -2 * SUPPORTING)
                + (hasItsLine ? 2 * SUPPORTING : 0)
                + (element.box().subList(2, 4).equals(candidate.box().subList(2, 4)) ? SUPPORTING / 4 : 0);
    }

    private double ofNeighbours(List<ElementIndex.Landmark> landmarks, MappedElement candidate) {
        Rectangle2D box = candidate.bounds();
        double reach = Math.max(LEAST_REACH_PX, Math.min(box.getHeight(), 4 * LEAST_REACH_PX));
        double present = 0;
        double all = 0;
        for (ElementIndex.Landmark landmark : landmarks) {
            double offBy = to.saying(landmark.text()).stream()
                    .mapToDouble(other -> Math.abs(other.box().get(1) - box.getY() - landmark.down())
                            + Math.abs(other.box().get(0) - box.getX() - landmark.across()) / 3)
                    .min()
                    .orElse(reach);
            present += landmark.weight() * Math.max(0, 1 - offBy / reach);
            all += landmark.weight();
        }
        return all == 0 ? 0 : ALL_NEIGHBOURS * present / all;
    }

    private boolean hasOwnSelector(MappedElement element) {
        return !BY_POSITION.matcher(element.selector()).find()
                && from.hasOneAt(element.selector())
                && to.hasOneAt(element.selector());
    }

    private static Set<String> wordsOf(@Nullable String text) {
        return text == null
                ? Set.of()
                : BETWEEN_WORDS.splitAsStream(text.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    }
}

package io.pinback.annotation.content.deck;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells which slides of a new version are which of the last, by what they show. */
final class SlideMatcher {
    private static final double LIKE_ENOUGH = 0.4;
    private static final Pattern WORD = Pattern.compile("\\p{IsIdeographic}|[\\p{L}\\p{M}\\p{N}&&\\P{IsIdeographic}]+");
    private static final Pattern UNTITLED = Pattern.compile("(?i)slide \\d+");

    record Content(String title, String pictureSha256, Set<String> words) {
        static Content of(String title, String pictureSha256, String text) {
            return new Content(
                    title,
                    pictureSha256,
                    WORD.matcher(text.toLowerCase(Locale.ROOT))
                            .results()
                            .map(MatchResult::group)
                            .collect(Collectors.toSet()));
        }
    }

    private record Pair(int before, int after, double likeness) {}

    private SlideMatcher() {}

    /**
     * Maps each new slide's index to the index of the old slide that it continues. A slide that is new has no entry.
     */
    static Map<Integer, Integer> match(List<Content> before, List<Content> after) {
        Map<String, Double> weights = weightsOf(before, after);
        NavigableMap<Integer, Integer> matched = new TreeMap<>();
        IntStream.range(0, before.size())
                .boxed()
                .flatMap(old -> IntStream.range(0, after.size())
                        .mapToObj(now -> new Pair(old, now, likeness(before.get(old), after.get(now), weights))))
                .filter(pair -> pair.likeness() >= LIKE_ENOUGH)
                .sorted(Comparator.comparingDouble(Pair::likeness)
                        .reversed()
                        .thenComparingInt(Pair::before)
                        .thenComparingInt(Pair::after))
                .forEachOrdered(pair -> {
                    if (!matched.containsKey(pair.after()) && !matched.containsValue(pair.before())) {
                        matched.put(pair.after(), pair.before());
                    }
                });
        matchRewritten(matched, before.size(), after.size());
        return matched;
    }

    /** Where as many slides stand between the same two neighbours as before, they are the same ones, rewritten. */
    private static void matchRewritten(NavigableMap<Integer, Integer> matched, int before, int after) {
        NavigableMap<Integer, Integer> anchors = new TreeMap<>(matched);
        anchors.putAll(Map.of(-1, -1, after, before));
        for (int now = 0; now < after; now++) {
            Map.Entry<Integer, Integer> previous = requireNonNull(anchors.floorEntry(now));
            Map.Entry<Integer, Integer> next = requireNonNull(anchors.ceilingEntry(now));
            int old = previous.getValue() + now - previous.getKey();
            if (next.getKey() - previous.getKey() == next.getValue() - previous.getValue()
                    && !matched.containsValue(old)) {
                matched.putIfAbsent(now, old);
            }
        }
    }

    private static double likeness(Content one, Content other, Map<String, Double> weights) {
        if (one.pictureSha256().equals(other.pictureSha256())) {
            return 2;
        }
        double shared = weightOf(one.words().stream().filter(other.words()::contains), weights);
        double all = weightOf(one.words().stream(), weights) + weightOf(other.words().stream(), weights) - shared;
        boolean hasSameTitle = one.title().equalsIgnoreCase(other.title())
                && !UNTITLED.matcher(one.title()).matches();
        return (all == 0 ? 0 : shared / all) + (hasSameTitle ? LIKE_ENOUGH : 0);
    }

    /** A word that many slides have, as in a footer, says little. */
    private static Map<String, Double> weightsOf(List<Content> before, List<Content> after) {
        Map<String, Double> weights = new HashMap<>();
        for (List<Content> deck : List.of(before, after)) {
            deck.stream()
                    .flatMap(slide -> slide.words().stream())
                    .collect(Collectors.groupingBy(word -> word, Collectors.counting()))
                    .forEach((word, slides) -> weights.merge(word, 1.0 / slides, Math::min));
        }
        return weights;
    }

    private static double weightOf(Stream<String> words, Map<String, Double> weights) {
        return words.mapToDouble(word -> weights.getOrDefault(word, 0.0)).sum();
    }
}

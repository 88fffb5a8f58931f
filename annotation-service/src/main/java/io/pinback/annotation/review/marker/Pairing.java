package io.pinback.annotation.review.marker;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tells which of the markers in the files are ones that were seen before. Line numbers say little, so it goes by a
 * marker's words and, among markers with the same words, by the code around them. Each round pairs what it can be
 * surest of, and leaves the rest to the next.
 */
final class Pairing {
    /** With {@code onlyEqualGroups}, a key pairs nothing unless as many known as found markers have it. */
    private record Round(Function<Fingerprint, List<Object>> key, boolean onlyEqualGroups) {}

    /** Accented Latin letters, and the symbols that Windows-1252 has in their places. */
    private static final Pattern ACCENT = Pattern.compile("[\\u0080-\\u02FF\\u2013-\\u2122]");

    private static final List<Round> ROUNDS = List.of(
            new Round(seen -> List.of(seen.path(), words(seen), seen.subjectHash(), seen.neighboursHash()), true),
            new Round(seen -> List.of(seen.path(), words(seen), seen.subjectHash()), true),
            new Round(seen -> List.of(seen.path(), words(seen)), true),
            // Its text goes on differently, perhaps only because a comment was put below it.
            new Round(seen -> List.of(seen.path(), name(seen), seen.subjectHash()), true),
            new Round(seen -> List.of(seen.path(), name(seen)), true),
            // Some of several equal markers came or went.
            new Round(seen -> List.of(seen.path(), words(seen), seen.subjectHash(), seen.line()), false),
            new Round(seen -> List.of(seen.path(), words(seen), seen.subjectHash()), false),
            new Round(seen -> List.of(seen.path(), name(seen)), false),
            // It was wrapped anew, or its type was changed.
            new Round(
                    seen -> List.of(seen.path(), seen.textHash(), seen.anchor().convention(), seen.subjectHash()),
                    false),
            // Only its accents differ, as when they were stored from a file in the wrong code page.
            new Round(seen -> List.of(seen.path(), nameWithAccentsMasked(seen)), true),
            // Its file was renamed, or it moved to another along with its code.
            new Round(seen -> List.of(words(seen), seen.subjectHash()), false));

    private Pairing() {}

    /** Both lists are in the order of paths and lines. The result is by the index of the found marker. */
    static Map<Integer, KnownMarker> of(List<KnownMarker> known, List<FoundMarker> found) {
        Map<Integer, KnownMarker> pairs = new HashMap<>();
        for (Round round : ROUNDS) {
            Set<Long> taken =
                    pairs.values().stream().map(KnownMarker::annotationId).collect(Collectors.toSet());
            Map<List<Object>, List<KnownMarker>> candidates = known.stream()
                    .filter(marker -> !taken.contains(marker.annotationId()))
                    .collect(Collectors.groupingBy(marker -> round.key().apply(marker.fingerprint())));
            IntStream.range(0, found.size())
                    .filter(index -> !pairs.containsKey(index))
                    .boxed()
                    .collect(Collectors.groupingBy(
                            index -> round.key().apply(found.get(index).fingerprint())))
                    .forEach((key, indexes) -> {
                        List<KnownMarker> group = candidates.getOrDefault(key, List.of());
                        if (!round.onlyEqualGroups() || group.size() == indexes.size()) {
                            IntStream.range(0, Math.min(group.size(), indexes.size()))
                                    .forEach(i -> pairs.put(indexes.get(i), group.get(i)));
                        }
                    });
        }
        return pairs;
    }

    private static List<String> name(Fingerprint seen) {
        return List.of(seen.anchor().convention(), seen.anchor().kind(), seen.name());
    }

    private static List<String> nameWithAccentsMasked(Fingerprint seen) {
        return name(seen).stream()
                .map(part -> ACCENT.matcher(part).replaceAll("\0"))
                .toList();
    }

    private static List<Object> words(Fingerprint seen) {
        return List.of(name(seen), seen.textHash());
    }
}

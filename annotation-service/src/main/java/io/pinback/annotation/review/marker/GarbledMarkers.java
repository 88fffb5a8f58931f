package io.pinback.annotation.review.marker;

import io.pinback.annotation.review.marker.scan.Marker;
import io.pinback.annotation.review.marker.scan.Words;
import io.pinback.annotation.review.marker.source.SourceText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Recognises a marker that an earlier sync read in the wrong code page. Once it is read rightly its words are all new,
 * and it would count as gone.
 */
final class GarbledMarkers {
    private record Place(String path, String name) {}

    private GarbledMarkers() {}

    /** Adds pairs among the markers that have none, by the index of the found marker. */
    static Map<Integer, KnownMarker> pair(
            List<KnownMarker> known, List<FoundMarker> found, Map<Integer, KnownMarker> paired) {
        Set<KnownMarker> taken = Set.copyOf(paired.values());
        Map<Place, Deque<KnownMarker>> waiting = known.stream()
                .filter(marker -> !taken.contains(marker)
                        && !Words.isAscii(marker.fingerprint().name()))
                .collect(Collectors.groupingBy(
                        marker -> new Place(
                                marker.fingerprint().path(),
                                marker.fingerprint().name()),
                        Collectors.toCollection(ArrayDeque::new)));
        Map<Integer, KnownMarker> pairs = new HashMap<>(paired);
        for (int index = 0; index < found.size() && !waiting.isEmpty(); index++) {
            Fingerprint now = found.get(index).fingerprint();
            pairs.computeIfAbsent(
                    index,
                    unpaired -> misreadings(now.name())
                            .flatMap(name -> Stream.ofNullable(waiting.get(new Place(now.path(), name))))
                            .filter(equal -> !equal.isEmpty())
                            .findFirst()
                            .map(Deque::removeFirst)
                            .orElse(null));
        }
        return pairs;
    }

    /** The other way round: a marker that was known rightly, and has been saved in a code page that is mistaken. */
    static Optional<Marker> misreadingOf(String name, List<Marker> markers) {
        Set<String> garbled = misreadings(name).collect(Collectors.toSet());
        return markers.stream()
                .filter(marker -> garbled.contains(marker.request().name()))
                .findFirst();
    }

    /** The names under which a marker or a response of this name may have been stored. */
    static Stream<String> misreadings(String name) {
        return Words.isAscii(name)
                ? Stream.empty()
                : SourceText.misreadings(name).map(Words::of);
    }
}

package io.pinback.annotation.review.marker;

import io.pinback.annotation.review.marker.scan.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells a new response from those that have had their effect, in whatever order they stand. */
final class ResponseHistory {
    private ResponseHistory() {}

    /** In the order of the responses. The same words written a second time are another response, with another hash. */
    static List<String> hashes(List<Response> responses) {
        Map<String, Integer> counts = new HashMap<>();
        return responses.stream()
                .map(Response::name)
                .map(name -> {
                    int occurrence = counts.merge(name, 1, Integer::sum);
                    return Fingerprint.hash(occurrence == 1 ? name : name + "\n" + occurrence);
                })
                .toList();
    }

    /** The last new response in the file. */
    static Optional<Response> newAmong(List<Response> responses, Optional<KnownMarker> known) {
        Set<String> earlier = Set.copyOf(known.map(KnownMarker::responseHashes).orElse(List.of()));
        List<String> hashes = hashes(responses);
        return IntStream.range(0, responses.size())
                .filter(index -> !earlier.contains(hashes.get(index)))
                .mapToObj(responses::get)
                .reduce((upper, lower) -> lower);
    }
}

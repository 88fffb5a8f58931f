package io.pinback.annotation.review.marker;

import io.pinback.annotation.review.marker.scan.Response;
import io.pinback.annotation.review.thread.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a sync has to do. It is worked out before anything is changed, and is all that a dry run reports. */
record SyncPlan(List<Present> present, List<Known> gone, List<SyncReport.Warning> warnings) {
    /** A marker in the files, and what was known of it. */
    record Present(Found found, Optional<Known> known) {
        /** The response, if it is new and the thread is open to it. */
        Optional<Response> answer() {
            return statusBefore() == Status.OPEN && hasNewResponse()
                    ? found.marker().response()
                    : Optional.empty();
        }

        boolean hasNewResponse() {
            return found.responseHash()
                    .filter(hash -> !earlierResponses().contains(hash))
                    .isPresent();
        }

        List<String> responseHashes() {
            return Stream.concat(earlierResponses().stream(), found.responseHash().stream())
                    .distinct()
                    .toList();
        }

        Status statusAfter() {
            return answer().isPresent() ? Status.RESOLVED : statusBefore();
        }

        private Status statusBefore() {
            return known.map(Known::status).orElse(Status.OPEN);
        }

        private List<String> earlierResponses() {
            return known.map(Known::responseHashes).orElse(List.of());
        }
    }

    static SyncPlan of(List<Known> known, ScanResult survey, String source, boolean complete) {
        List<SyncReport.Warning> warnings = new ArrayList<>(survey.warnings());
        List<Known> inView = new ArrayList<>();
        for (Known marker : known) {
            Sighting seen = marker.sighting();
            Optional<String> blindSpot = survey.blindSpot(seen.path());
            if (blindSpot.isEmpty() && (complete || survey.hasScanned(seen.path()))) {
                inView.add(marker);
            } else if (blindSpot.isPresent() && marker.status() == Status.OPEN) {
                warnings.add(new SyncReport.Warning(seen.path(), seen.line(), blindSpot.get()));
            }
        }
        List<Found> found = survey.found(source);
        Map<Integer, Known> pairs = Pairing.of(inView, found);
        Set<Known> paired = Set.copyOf(pairs.values());
        return new SyncPlan(
                IntStream.range(0, found.size())
                        .mapToObj(index -> new Present(found.get(index), Optional.ofNullable(pairs.get(index))))
                        .toList(),
                inView.stream()
                        .filter(marker -> !paired.contains(marker) && !survey.holdsBroken(marker.sighting()))
                        .toList(),
                warnings);
    }

    boolean createsAny() {
        return present.stream().anyMatch(marker -> marker.known().isEmpty());
    }

    /** One that was resolved before it went needs nothing more, and keeps its place in the changelog. */
    List<Known> goneWhileOpen() {
        return gone.stream().filter(marker -> marker.status() == Status.OPEN).toList();
    }
}

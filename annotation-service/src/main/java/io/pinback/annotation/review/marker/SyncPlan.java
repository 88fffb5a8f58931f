package io.pinback.annotation.review.marker;

import io.pinback.annotation.review.marker.scan.Response;
import io.pinback.annotation.review.thread.Status;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a sync has to do. It is worked out before anything is changed, and is all that a dry run reports. */
record SyncPlan(List<Present> present, List<KnownMarker> gone, List<SyncReport.Warning> warnings) {
    /** A marker in the files, and what was known of it. */
    record Present(FoundMarker found, Optional<KnownMarker> known) {
        /** The response, if it is new and the thread is open to it. */
        Optional<Response> answer() {
            return statusBefore() == Status.OPEN && hasNewResponse()
                    ? found.marker().response()
                    : Optional.empty();
        }

        boolean hasNewResponse() {
            return found.marker()
                    .response()
                    .map(Response::name)
                    .filter(name -> Stream.concat(Stream.of(name), GarbledMarkers.misreadings(name))
                            .map(Fingerprint::hash)
                            .noneMatch(earlierResponses()::contains))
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
            return known.map(KnownMarker::status).orElse(Status.OPEN);
        }

        private List<String> earlierResponses() {
            return known.map(KnownMarker::responseHashes).orElse(List.of());
        }
    }

    static SyncPlan of(List<KnownMarker> known, ScanResult scan, String source, boolean complete) {
        List<SyncReport.Warning> warnings = new ArrayList<>(scan.warnings());
        List<KnownMarker> inView = new ArrayList<>();
        for (KnownMarker marker : known) {
            Fingerprint seen = marker.fingerprint();
            Optional<String> blindSpot = scan.blindSpot(seen.path());
            if (blindSpot.isEmpty() && (complete || scan.hasScanned(seen.path()))) {
                inView.add(marker);
            } else if (blindSpot.isPresent() && marker.status() == Status.OPEN) {
                warnings.add(new SyncReport.Warning(seen.path(), seen.line(), blindSpot.get()));
            }
        }
        List<FoundMarker> found = scan.found(source);
        Map<Integer, KnownMarker> pairs = GarbledMarkers.pair(inView, found, Pairing.of(inView, found));
        Set<KnownMarker> paired = Set.copyOf(pairs.values());
        List<KnownMarker> gone = new ArrayList<>();
        List<SyncReport.Warning> traces = new ArrayList<>();
        for (KnownMarker marker :
                inView.stream().filter(Predicate.not(paired::contains)).toList()) {
            Optional<SyncReport.Warning> trace = scan.traceOf(marker.fingerprint());
            if (trace.isEmpty()) {
                gone.add(marker);
            } else if (marker.status() == Status.OPEN) {
                trace.ifPresent(traces::add);
            }
        }
        return new SyncPlan(
                IntStream.range(0, found.size())
                        .mapToObj(index -> new Present(found.get(index), Optional.ofNullable(pairs.get(index))))
                        .toList(),
                gone,
                withOnNewLines(warnings, traces));
    }

    /** A line that has a warning already, which names the cause, needs no second. */
    private static List<SyncReport.Warning> withOnNewLines(
            List<SyncReport.Warning> warnings, List<SyncReport.Warning> more) {
        Function<SyncReport.Warning, String> place = warning -> warning.path() + ":" + warning.line();
        Set<String> places = warnings.stream().map(place).collect(Collectors.toCollection(HashSet::new));
        List<SyncReport.Warning> all = new ArrayList<>(warnings);
        for (SyncReport.Warning warning : more) {
            if (places.add(place.apply(warning))) {
                all.add(warning);
            }
        }
        return all;
    }

    boolean createsAny() {
        return present.stream().anyMatch(marker -> marker.known().isEmpty());
    }

    /** One that was resolved before it went needs nothing more, and keeps its place in the changelog. */
    List<KnownMarker> goneWhileOpen() {
        return gone.stream().filter(marker -> marker.status() == Status.OPEN).toList();
    }
}

package io.pinback.annotation.review.marker;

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

/**
 * What a sync has to do. It is worked out before anything is changed, and is all that a dry run reports.
 *
 * @param released markers that are gone from this branch, while another branch decides about their threads
 */
record SyncPlan(
        List<PresentMarker> present,
        List<KnownMarker> gone,
        List<KnownMarker> released,
        List<SyncReport.Warning> warnings) {

    private static final String HELD_ELSEWHERE =
            "This marker is still on %s, so its thread stays. Clear it there too, or delete the thread.";
    private static final String REMOVED_ELSEWHERE =
            "This thread was reopened after its marker was removed on another branch, so it stays open.";

    static SyncPlan of(List<KnownMarker> known, ScanResult scan, String source, boolean complete) {
        List<SyncReport.Warning> warnings = new ArrayList<>(scan.warnings());
        List<KnownMarker> inView = new ArrayList<>();
        List<KnownMarker> elsewhere = new ArrayList<>();
        for (KnownMarker marker : known) {
            Fingerprint seen = marker.fingerprint();
            Optional<String> whyNotScanned = scan.whyNotScanned(seen.path());
            if (whyNotScanned.isEmpty() && (complete || scan.hasScanned(seen.path()))) {
                (marker.isOn(source) ? inView : elsewhere).add(marker);
            } else if (whyNotScanned.isPresent() && marker.isOpen() && marker.isOn(source)) {
                warnings.add(marker.warning(whyNotScanned.get()));
            }
        }
        List<FoundMarker> found = scan.found(source);
        Map<Integer, KnownMarker> pairs = Branches.pair(elsewhere, found, Pairing.of(inView, found));
        Set<KnownMarker> paired = Set.copyOf(pairs.values());
        List<KnownMarker> gone = new ArrayList<>();
        List<SyncReport.Warning> traces = new ArrayList<>();
        for (KnownMarker marker :
                inView.stream().filter(Predicate.not(paired::contains)).toList()) {
            Optional<SyncReport.Warning> trace = scan.traceOf(marker);
            if (trace.isEmpty()) {
                gone.add(marker);
            } else if (marker.isOpen()) {
                trace.ifPresent(traces::add);
            }
        }
        List<PresentMarker> present = IntStream.range(0, found.size())
                .mapToObj(index -> PresentMarker.of(found.get(index), Optional.ofNullable(pairs.get(index)), scan))
                .toList();
        present.forEach(marker -> marker.warning().ifPresent(warnings::add));
        return new SyncPlan(present, gone, List.of(), withOnNewLines(warnings, traces));
    }

    /** Keeps a cleared thread that another branch still has, and does not resolve again when a removal is merged. */
    SyncPlan mindingOtherBranches(SyncOptions.Removal removal) {
        Function<KnownMarker, Optional<String>> reason = marker -> switch (removal) {
            case CLEARED -> marker.elsewhere().heldOn().map(source -> HELD_ELSEWHERE.formatted(source));
            case APPLIED -> marker.elsewhere().wasRemoved() ? Optional.of(REMOVED_ELSEWHERE) : Optional.empty();
        };
        SyncPlan spared = sparing(reason);
        return new SyncPlan(
                present,
                spared.gone,
                goneWhileOpen().stream()
                        .filter(marker -> reason.apply(marker).isPresent())
                        .toList(),
                spared.warnings);
    }

    /** Leaves the open threads alone for which there is a reason to, and warns with that reason. */
    SyncPlan sparing(Function<KnownMarker, Optional<String>> reason) {
        List<KnownMarker> stillGone = new ArrayList<>();
        List<SyncReport.Warning> all = new ArrayList<>(warnings);
        for (KnownMarker marker : gone) {
            reason.apply(marker)
                    .filter(cause -> marker.isOpen())
                    .ifPresentOrElse(cause -> all.add(marker.warning(cause)), () -> stillGone.add(marker));
        }
        return new SyncPlan(present, stillGone, released, all);
    }

    SyncPlan with(List<SyncReport.Warning> more) {
        return new SyncPlan(
                present,
                gone,
                released,
                Stream.concat(warnings.stream(), more.stream()).toList());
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

    /** A marker whose thread was resolved before it was removed needs no change, and stays in the changelog. */
    List<KnownMarker> goneWhileOpen() {
        return gone.stream().filter(KnownMarker::isOpen).toList();
    }
}

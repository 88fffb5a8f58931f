package io.pinback.annotation.review.marker;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.review.marker.scan.Findings;
import io.pinback.annotation.review.marker.scan.MarkerScanner;
import io.pinback.annotation.review.marker.source.Exclusions;
import io.pinback.annotation.review.marker.source.SourceFile;
import io.pinback.annotation.review.marker.source.Upload;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What an upload holds. */
final class ScanResult {
    private static final int MAX_CHARACTERS = 16_000_000;

    private final Exclusions exclusions;
    private final SortedMap<String, Findings> scanned = new TreeMap<>();
    private final Set<String> unreadable = new HashSet<>();
    private final List<SyncReport.Warning> brokenFiles = new ArrayList<>();
    private int findings;
    private long characters;

    private ScanResult(Exclusions exclusions) {
        this.exclusions = exclusions;
    }

    /** Of two files with one path the later counts, as it would if the archive were unpacked. */
    static ScanResult of(Upload upload) {
        var scan = new ScanResult(Exclusions.of(upload));
        upload.forEach(scan::take);
        return scan;
    }

    List<FoundMarker> found(String source) {
        return scanned.entrySet().stream()
                .flatMap(file -> file.getValue().markers().stream()
                        .map(marker -> new FoundMarker(Fingerprint.of(source, file.getKey(), marker), marker)))
                .toList();
    }

    List<SyncReport.Warning> warnings() {
        Stream<SyncReport.Warning> malformed = scanned.entrySet().stream()
                .flatMap(file -> file.getValue().malformed().stream()
                        .map(broken -> new SyncReport.Warning(file.getKey(), broken.line(), broken.cause())));
        return Stream.concat(malformed, brokenFiles.stream()).toList();
    }

    boolean hasScanned(String path) {
        return scanned.containsKey(path);
    }

    /** Why the upload cannot tell what became of the markers of a file. */
    Optional<String> blindSpot(String path) {
        if (unreadable.contains(path)) {
            return Optional.of("This file could not be read as text, so its marker is left as it was.");
        }
        return !hasScanned(path) && exclusions.excludes(path)
                ? Optional.of("This file is now ignored, so its marker is left as it was.")
                : Optional.empty();
    }

    boolean holdsBroken(Fingerprint marker) {
        return scanned.getOrDefault(marker.path(), Findings.NONE).holdsBroken(marker.name());
    }

    private void take(SourceFile file) {
        if (!exclusions.excludes(file.path())) {
            file.text().ifPresentOrElse(text -> scan(file.path(), text), () -> passOver(file));
        }
    }

    private void scan(String path, String text) {
        Findings found = MarkerScanner.scan(path, text);
        findings += found.size();
        characters += found.characters();
        if (findings > MarkerScanner.MAX_FINDINGS || characters > MAX_CHARACTERS) {
            throw Refusal.tooLarge(
                    "With %s, the upload has more than 10,000 markers, or 16 million characters in and around them."
                            .formatted(path));
        }
        unreadable.remove(path);
        scanned.put(path, found);
    }

    private void passOver(SourceFile file) {
        scanned.remove(file.path());
        unreadable.add(file.path());
        if (!file.isLinkOrBinary() && MarkerScanner.isSourceCode(file.path())) {
            brokenFiles.add(
                    new SyncReport.Warning(file.path(), 1, "This file is broken UTF-16 or UTF-32. Save it again."));
        }
    }
}

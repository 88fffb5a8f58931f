package io.pinback.annotation.review.marker;

import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.review.marker.scan.Findings;
import io.pinback.annotation.review.marker.scan.MarkerScanner;
import io.pinback.annotation.review.marker.source.Exclusions;
import io.pinback.annotation.review.marker.source.SourceFile;
import io.pinback.annotation.review.marker.source.Upload;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What an upload holds. */
final class ScanResult {
    private static final int MAX_CHARACTERS = 16_000_000;
    private static final String BINARY =
            "This file seems to hold a marker, but has NUL characters, as a binary file or the encoding UTF-16 without a byte order mark does. Save it as UTF-8.";
    private static final String STILL_THERE =
            "A marker's words are still here, though they do not read as a marker, so its thread is left as it was.";

    private static final String ABRIDGED =
            "This file seems abridged, so this marker's thread is left as it was. Send all of it, or if you did, add whole: true to it.";

    private final Exclusions exclusions;
    private final SortedMap<String, Findings> scanned = new TreeMap<>();
    private final Map<String, List<String>> pathsWithWarningsByStem = new HashMap<>();
    private final Map<String, String> pathOfUnreadableBySubjectHash = new HashMap<>();
    private final Map<String, FileOutline> outlines = new HashMap<>();
    private final Map<String, PossiblyAbridgedFile> possiblyAbridged = new HashMap<>();
    private final Set<String> unreadable = new HashSet<>();
    private final List<SyncReport.Warning> binaryFiles = new ArrayList<>();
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
        return Stream.concat(malformed, binaryFiles.stream()).toList();
    }

    boolean hasScanned(String path) {
        return scanned.containsKey(path);
    }

    /** Why the upload cannot tell what became of the markers of a file. */
    Optional<String> whyNotScanned(String path) {
        if (unreadable.contains(path)) {
            return Optional.of("This file could not be read as text, so its marker is left as it was.");
        }
        return !hasScanned(path) && exclusions.excludes(path)
                ? Optional.of("This file is now ignored, so its marker is left as it was.")
                : Optional.empty();
    }

    /** The outline to store with a marker. An abridged file keeps the earlier one, which the next sync compares with. */
    FileOutline outlineOf(String path, Optional<KnownMarker> known) {
        FileOutline now = outlines.getOrDefault(path, FileOutline.UNKNOWN);
        return known.filter(marker -> marker.fingerprint().path().equals(path) && seemsAbridged(marker))
                .map(KnownMarker::outline)
                .filter(before -> !before.equals(FileOutline.UNKNOWN))
                .orElse(now);
    }

    /** A warning if the marker, which was not found, may all the same be in its file, or in that file renamed. */
    Optional<SyncReport.Warning> traceOf(KnownMarker known) {
        Fingerprint marker = known.fingerprint();
        List<String> paths = hasScanned(marker.path())
                ? List.of(marker.path())
                : pathsWithWarningsByStem.getOrDefault(stem(marker.path()), List.of());
        return Stream.concat(paths.stream(), Stream.ofNullable(pathOfUnreadableBySubjectHash.get(marker.subjectHash())))
                .flatMap(path -> traceOf(marker, path).stream())
                .findFirst()
                .or(() -> seemsAbridged(known) ? Optional.of(known.warning(ABRIDGED)) : Optional.empty());
    }

    private boolean seemsAbridged(KnownMarker marker) {
        PossiblyAbridgedFile file = possiblyAbridged.get(marker.fingerprint().path());
        return file != null && file.seemsAbridged(marker);
    }

    private Optional<SyncReport.Warning> traceOf(Fingerprint marker, String path) {
        Findings file = scanned.getOrDefault(path, Findings.NONE);
        return warningAt(path, file.lineOfUnread(marker.name()), STILL_THERE)
                .or(() -> warningAt(path, file.lineOfUnreadable(marker.name()), Findings.WRONG_ENCODING));
    }

    private static Optional<SyncReport.Warning> warningAt(String path, OptionalInt line, String cause) {
        return line.isPresent() ? Optional.of(new SyncReport.Warning(path, line.getAsInt(), cause)) : Optional.empty();
    }

    /** A file's name without its folder and extensions. */
    private static String stem(String path) {
        return path.substring(path.lastIndexOf('/') + 1).replaceFirst("(?s)(?<=.)\\..*", "");
    }

    private void take(SourceFile file) {
        if (!exclusions.excludes(file.path())) {
            file.text().ifPresentOrElse(text -> scan(file, text), () -> passOver(file));
        }
    }

    private void scan(SourceFile file, String text) {
        String path = file.path();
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
        possiblyAbridged.remove(path);
        if (file.mayBeAbridged() || !found.markers().isEmpty()) {
            FileOutline outline = FileOutline.of(text);
            outlines.put(path, outline);
            if (file.mayBeAbridged()) {
                possiblyAbridged.put(path, new PossiblyAbridgedFile(text, outline));
            }
        }
        found.malformed().stream()
                .flatMap(broken -> broken.subject().stream())
                .forEach(subject -> pathOfUnreadableBySubjectHash.put(Fingerprint.hash(subject), path));
        if (!found.malformed().isEmpty()) {
            pathsWithWarningsByStem
                    .computeIfAbsent(stem(path), stem -> new ArrayList<>())
                    .add(path);
        }
    }

    private void passOver(SourceFile file) {
        scanned.remove(file.path());
        unreadable.add(file.path());
        if (MarkerScanner.isSourceCode(file.path()) && MarkerScanner.seemsToHoldMarker(file.ascii())) {
            binaryFiles.add(new SyncReport.Warning(file.path(), 1, BINARY));
        }
    }
}

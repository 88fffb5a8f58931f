package io.pinback.annotation.review.marker;

import io.pinback.annotation.review.anchor.Anchor;
import java.util.Arrays;
import java.util.List;

/** A file that came in JSON, which its sender may have shortened. A marker that it lacks may well be on disk. */
final class PossiblyAbridgedFile {

    /** A fix often takes a few lines away, along with the code that its marker was about. */
    private static final int MANY_LINES = 10;

    /** Longer lines are cut in an excerpt. */
    private static final int COMPARED = 80;

    private final FileOutline outline;
    private final int[] lineHashes;

    PossiblyAbridgedFile(String text, FileOutline outline) {
        this.outline = outline;
        this.lineHashes =
                text.lines().mapToInt(PossiblyAbridgedFile::hash).sorted().toArray();
    }

    /** Compares it with the file in which the marker was last seen. */
    boolean seemsAbridged(KnownMarker marker) {
        FileOutline before = marker.outline();
        int lost = before.codeLines() - outline.codeLines();
        boolean isCutOff = lost > 0 && outline.openBraces() != before.openBraces();
        boolean lacksMuch = lost >= MANY_LINES
                && (lost > outline.codeLines()
                        || lacksCodeAt(marker.fingerprint().anchor()));
        return outline.elisions() > before.elisions() || isCutOff || lacksMuch;
    }

    private boolean lacksCodeAt(Anchor.InCode place) {
        List<String> code = place.excerpt()
                .lines()
                .skip(place.line() - place.excerptLine())
                .map(String::strip)
                .filter(line -> FileOutline.isCode(line) && line.chars().anyMatch(Character::isLetterOrDigit))
                .toList();
        long missing = code.stream()
                .filter(line -> Arrays.binarySearch(lineHashes, hash(line)) < 0)
                .count();
        return 2 * missing >= code.size();
    }

    private static int hash(String line) {
        String stripped = line.strip();
        return stripped.substring(0, Math.min(COMPARED, stripped.length())).hashCode();
    }
}

package io.pinback.decks.source;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that a check found.
 *
 * @param slide counted from 1, and null if it is about no one slide
 * @param source where it is written, as file:line:col
 */
public record Finding(
        Severity severity,
        Kind kind,
        @Nullable Integer slide,
        @Nullable String selector,
        @Nullable String source,
        String message) {
    public enum Severity {
        BLOCKER,
        WARNING
    }

    public enum Kind {
        CANVAS,
        SCROLLBAR,
        OVERFLOW,
        TEXT_OVERFLOW,
        OVERLAP,
        MISSING_ASSET,
        EXTERNAL_RESOURCE,
        SCRIPT_ERROR,
        STRUCTURE,
        UNSOURCED_NUMBER
    }

    public Finding onSlide(int index) {
        return new Finding(severity, kind, index, selector, source, message);
    }

    /** In the order of the slides. A fault in what several slides share, such as a script, is listed for the first. */
    public static List<Finding> merged(Stream<Finding> findings) {
        Set<Finding> told = new HashSet<>();
        return findings.sorted(Comparator.comparing(finding -> requireNonNullElse(finding.slide, 0)))
                .filter(finding -> told.add(finding.source == null ? finding : finding.onSlide(0)))
                .toList();
    }
}

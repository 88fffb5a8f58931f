package io.pinback.decks.source;

import io.pinback.decks.files.Bundle;
import io.pinback.decks.files.DeckFile;
import io.pinback.decks.files.DeckFiles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** Follows the links of a deck's files, and reports those that lead to nothing in it. */
final class LinkCheck {
    private static final int LONGEST_SHOWN = 300;
    private static final int MOST_FINDINGS = 500;

    /** Libraries still name these, and no current browser asks for them. */
    private static final Pattern OLD_FONT = Pattern.compile("(?is).*\\.((woff|ttf|otf|eot)([?#].*)?|svg#.*)");

    private final DeckFiles files;
    private final Set<String> incomplete = new HashSet<>();
    private final Set<String> visited = new HashSet<>();
    private final List<Finding> findings = new ArrayList<>();

    LinkCheck(DeckFiles files) {
        this.files = files;
    }

    void check(DeckFile document, ToIntFunction<String> slideAt) {
        visited.add(document.path());
        for (Reference first : References.in(document)) {
            int slide = slideAt.applyAsInt(first.source());
            Deque<Reference> waiting = new ArrayDeque<>(List.of(first));
            while (!waiting.isEmpty()) {
                Reference reference = waiting.remove();
                reference
                        .target(files)
                        .ifPresentOrElse(
                                target ->
                                        waiting.addAll(visited.add(target.path()) ? References.in(target) : List.of()),
                                () -> report(reference, first, slide));
            }
        }
    }

    List<Finding> findings() {
        return findings;
    }

    /**
     * A bundled file may lack hundreds, such as the subsets of a font, and only its first is reported.
     *
     * @param first the link in a slide's own file that led here
     */
    private void report(Reference reference, Reference first, int slide) {
        boolean isInBundle = Bundle.holds(reference.file());
        if (!reference.use().isCertain() || findings.size() == MOST_FINDINGS) {
            return;
        }
        if (isInBundle && (OLD_FONT.matcher(reference.written()).matches() || !incomplete.add(reference.file()))) {
            return;
        }
        String written = Words.line(reference.written(), LONGEST_SHOWN);
        if (isInBundle || reference.address().isPresent()) {
            findings.add(new Finding(
                    Finding.Severity.WARNING,
                    Finding.Kind.EXTERNAL_RESOURCE,
                    slide,
                    null,
                    isInBundle ? first.source() : reference.source(),
                    written + " is on the web and was not bundled, so the slide is shown without it."));
        } else {
            findings.add(new Finding(
                    reference.use() == Reference.Use.NEEDED ? Finding.Severity.BLOCKER : Finding.Severity.WARNING,
                    Finding.Kind.MISSING_ASSET,
                    slide,
                    null,
                    reference.source(),
                    written
                            + (reference.path().isPresent()
                                    ? " is not in the deck."
                                    : " leads out of the deck, so it is not read. Copy it into the deck's folder.")));
        }
    }
}

package io.pinback.decks.source;

import static java.util.Objects.requireNonNullElse;

import io.pinback.decks.files.BadDeck;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Gathers the slides of a deck's files, with the faults of their titles and their order. */
final class Outline {
    private static final int MAX_PLACEHOLDERS = 300;

    private final boolean isOneFile;
    private final List<Slide> slides = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private @Nullable String title;

    Outline(boolean isOneFile) {
        this.isOneFile = isOneFile;
    }

    /** Gives the index of the slide that holds each source position of the file, or else of its first. */
    ToIntFunction<String> add(HtmlFile file, @Nullable String listedTitle) {
        List<Element> sections = file.sections(isOneFile);
        List<Element> placeholders = file.placeholders();
        if (placeholders.size()
                        + slides.stream()
                                .mapToInt(slide -> slide.placeholders().size())
                                .sum()
                > MAX_PLACEHOLDERS) {
            throw BadDeck.tooLarge("The deck asks for more than the limit of %d images.".formatted(MAX_PLACEHOLDERS));
        }
        int first = slides.size() + 1;
        if (isOneFile && !file.title().isEmpty()) {
            title = file.title();
        }
        if (sections.size() < 2) {
            addWhole(file, requireNonNullElse(listedTitle, file.title()), sections.size(), placeholders);
            return source -> first;
        }
        Map<String, Integer> slideAt = new HashMap<>();
        for (int i = 0; i < sections.size(); i++) {
            Element section = sections.get(i);
            addSection(file, section, i + 1, placeholders);
            for (Element element : section.getAllElements()) {
                slideAt.put(String.valueOf(file.sourceOf(element)), first + i);
            }
        }
        checkIndexes(file, sections, first);
        return source -> slideAt.getOrDefault(source, first);
    }

    List<Slide> slides() {
        return List.copyOf(slides);
    }

    List<Finding> findings() {
        return findings;
    }

    /** Of a deck that is one file. */
    Optional<String> title() {
        return Optional.ofNullable(title);
    }

    private void addWhole(HtmlFile file, String given, int section, List<Element> placeholders) {
        if (given.isEmpty()) {
            report(Finding.Severity.BLOCKER, slides.size() + 1, file.path(), file.path() + " has no <title>.");
        }
        add(
                given.isEmpty() ? HtmlFile.headingOf(file.document()) : given,
                file,
                section,
                Placeholder.within(file.document().body(), file, placeholders));
    }

    /** A picture or a quotation is a good slide without a heading. */
    private void addSection(HtmlFile file, Element section, int position, List<Element> placeholders) {
        String heading = HtmlFile.headingOf(section);
        if (heading.isEmpty()) {
            report(
                    Finding.Severity.WARNING,
                    slides.size() + 1,
                    file.sourceOf(section),
                    "The slide has no title. Give it a heading, or a data-title.");
        }
        add(heading, file, position, Placeholder.within(section, file, placeholders));
    }

    private void add(String given, HtmlFile file, int section, List<Placeholder> placeholders) {
        int index = slides.size() + 1;
        if (index > Deck.MAX_SLIDES) {
            throw BadDeck.tooLarge("The deck has more than the limit of %d slides.".formatted(Deck.MAX_SLIDES));
        }
        slides.add(new Slide(index, given.isEmpty() ? "Slide " + index : given, file.path(), section, placeholders));
    }

    private void checkIndexes(HtmlFile file, List<Element> sections, int first) {
        int previous = -1;
        for (int i = 0; i < sections.size(); i++) {
            String stated = sections.get(i).attr("data-slide-index").strip();
            int index = stated.matches("\\d{1,6}") ? Integer.parseInt(stated) : -1;
            if (!stated.isEmpty() && index != i + 1) {
                report(
                        index <= previous ? Finding.Severity.BLOCKER : Finding.Severity.WARNING,
                        first + i,
                        file.sourceOf(sections.get(i)),
                        "data-slide-index is %s, but this is slide %d of its file."
                                .formatted(Words.line(stated, 20), i + 1));
            }
            previous = Math.max(previous, index);
        }
    }

    private void report(Finding.Severity severity, int slide, @Nullable String source, String message) {
        findings.add(new Finding(severity, Finding.Kind.STRUCTURE, slide, null, source, message));
    }
}

package io.pinback.decks.source;

import static java.util.Objects.requireNonNullElse;

import io.pinback.decks.files.BadDeck;
import io.pinback.decks.files.Bundle;
import io.pinback.decks.files.DeckFile;
import io.pinback.decks.files.DeckFiles;
import io.pinback.decks.files.DeckPaths;
import io.pinback.decks.files.FileType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A deck as its files describe it. Reading one needs no browser.
 *
 * @param findings those that its text shows
 */
public record Deck(String slug, String title, Meta meta, DeckFiles files, List<Slide> slides, List<Finding> findings) {
    public static final int MAX_SLIDES = 300;

    /**
     * Reads and checks all that needs no browser.
     *
     * @param name of its folder or file, without an extension
     */
    public static Deck read(String name, DeckFiles files) {
        Meta meta = Meta.in(files);
        String slug = Words.slug(Words.line(requireNonNullElse(meta.slug(), name), Meta.MAX_NAME));
        if (slug.isEmpty()) {
            throw new BadDeck("The deck's name has no letter or digit. Rename it, or give meta.json a slug.");
        }
        List<Meta.Listed> documents = meta.slides().isEmpty() ? htmlFilesOf(files) : meta.slides();
        var outline = new Outline(documents.size() == 1);
        var links = new LinkCheck(files);
        for (Meta.Listed listed : documents) {
            DeckFile file = fileOf(listed, files);
            links.check(file, outline.add(HtmlFile.of(file), listed.title()));
        }

        String title = requireNonNullElse(meta.title(), outline.title().orElse(Words.line(name, Meta.MAX_NAME)));
        return new Deck(
                slug,
                title,
                meta,
                files,
                outline.slides(),
                Finding.merged(Stream.of(
                                outline.findings().stream(),
                                links.findings().stream(),
                                checkCover(meta, files, outline.slides()),
                                files.all().stream().flatMap(Deck::checkEncoding))
                        .flatMap(findings -> findings)));
    }

    /** The slide that the cover names by its file or its index, or else the first. */
    public int coverSlide() {
        return slideNamed(meta.cover(), files, slides).orElse(1);
    }

    /** The file that the cover names, if that is an image. */
    public Optional<DeckFile> coverImage() {
        return fileNamed(meta.cover(), files)
                .filter(file -> file.type().mediaType().startsWith("image/"));
    }

    private static Stream<Finding> checkEncoding(DeckFile file) {
        return !file.type().isRewritten()
                        || Bundle.holds(file.path())
                        || file.encodedText().isValid()
                ? Stream.empty()
                : Stream.of(new Finding(
                        Finding.Severity.WARNING,
                        Finding.Kind.STRUCTURE,
                        null,
                        null,
                        file.path(),
                        "Some of %s is not valid in the encoding %s, and is shown as \uFFFD. Save the file as UTF-8."
                                .formatted(file.path(), file.encodedText().charset())));
    }

    private static Stream<Finding> checkCover(Meta meta, DeckFiles files, List<Slide> slides) {
        String cover = meta.cover();
        if (cover != null && DeckPaths.normalise(cover).isEmpty()) {
            throw Meta.fault("cover is %s, a path that leaves the deck.".formatted(cover));
        }
        return cover == null
                        || fileNamed(cover, files).isPresent()
                        || slideNamed(cover, files, slides).isPresent()
                ? Stream.empty()
                : Stream.of(new Finding(
                        Finding.Severity.WARNING,
                        Finding.Kind.MISSING_ASSET,
                        null,
                        null,
                        "meta.json",
                        "The cover, %s, is not in the deck. The first slide stands in for it.".formatted(cover)));
    }

    private static Optional<Integer> slideNamed(@Nullable String name, DeckFiles files, List<Slide> slides) {
        Optional<String> path = fileNamed(name, files).map(DeckFile::path);
        return slides.stream()
                .filter(slide -> String.valueOf(slide.index()).equals(name) || path.equals(Optional.of(slide.file())))
                .map(Slide::index)
                .findFirst();
    }

    private static Optional<DeckFile> fileNamed(@Nullable String name, DeckFiles files) {
        return Optional.ofNullable(name).flatMap(DeckPaths::normalise).flatMap(files::find);
    }

    private static DeckFile fileOf(Meta.Listed listed, DeckFiles files) {
        if (DeckPaths.normalise(listed.file()).isEmpty() || listed.file().startsWith("/")) {
            throw Meta.fault("slides names %s, a path that leaves the deck.".formatted(listed.file()));
        }
        return fileNamed(listed.file(), files)
                .or(() -> files.find("slides/" + listed.file()))
                .filter(file -> file.type() == FileType.HTML)
                .orElseThrow(() ->
                        Meta.fault("slides names %s, which is no HTML file of the deck.".formatted(listed.file())));
    }

    private static List<Meta.Listed> htmlFilesOf(DeckFiles files) {
        return Stream.of("[^/]+", "(?i)slides/[^/]+")
                .map(place -> files.all().stream()
                        .filter(file ->
                                file.type() == FileType.HTML && file.path().matches(place))
                        .map(file -> new Meta.Listed(file.path(), null))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> new BadDeck("The deck has no slides: there is no .html file in its folder."));
    }
}

package io.pinback.decks.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.decks.files.DeckFile;
import io.pinback.decks.files.DeckFiles;
import io.pinback.decks.files.DeckPaths;
import io.pinback.decks.source.Reference;
import io.pinback.decks.source.References;
import io.pinback.decks.source.Slide;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A deck's files as they are served.
 *
 * @param base the path under which they are, ending in a slash
 * @param images the addresses of a slide's images, by the positions of their placeholders
 */
public record DeckSite(
        DeckFiles files,
        List<Slide> slides,
        String base,
        SlideFrame.Purpose purpose,
        Function<Slide, Map<Integer, String>> images) {
    /** The same with every answer. The frame's origin is null, so even its fonts and modules need CORS. */
    public static Map<String, String> headers(String sources) {
        return Map.of(
                "Content-Security-Policy", SlideFrame.policy(sources),
                "Access-Control-Allow-Origin", "*",
                "X-Content-Type-Options", "nosniff",
                "X-DNS-Prefetch-Control", "off",
                "Referrer-Policy", "no-referrer",
                "Cache-Control", "private, max-age=300");
    }

    /** From the base. */
    public static String addressOf(Slide slide) {
        return DeckPaths.encode(slide.file()) + "?pinback-slide=" + slide.index();
    }

    /** What to send for a path from the base, with its query. */
    public Optional<DeckFile> at(String path, @Nullable String query) {
        return files.find(path).map(file -> {
            if (!file.type().isRewritten()) {
                return file;
            }
            References.Replacement all = SlideFrame.linksTo(files, linked -> base + DeckPaths.encode(linked.path()));
            // A script finds the deck's own files by itself here, so its strings can stay as they are.
            References.Replacement links = link ->
                    link.use() == Reference.Use.GUESSED && link.address().isEmpty() ? Optional.empty() : all.of(link);
            String text = slides.stream()
                    .filter(slide ->
                            slide.file().equals(file.path()) && ("pinback-slide=" + slide.index()).equals(query))
                    .findFirst()
                    .map(slide -> SlideFrame.of(file, slides, slide.section(), purpose, links, images.apply(slide)))
                    .orElseGet(() -> SlideFrame.linked(file, links));
            return DeckFile.of(file.path(), text.getBytes(UTF_8));
        });
    }
}

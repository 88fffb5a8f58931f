package io.pinback.annotation.review.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.pinback.annotation.content.deck.SlideLayout;
import io.pinback.decks.files.DeckFile;
import io.pinback.decks.files.DeckFiles;
import io.pinback.decks.files.FileType;
import io.pinback.decks.frame.SlideFrame;
import io.pinback.decks.source.Reference;
import io.pinback.decks.source.References;
import io.pinback.decks.source.Slide;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.output.CloseShieldOutputStream;

/**
 * A deck as one HTML file. It holds each of the deck's files once, in base64, and its script puts them together for a
 * sandboxed frame. A link between them is the index of its file, written as {@code pinback-file:7:}.
 */
final class DeckHtml {
    @CheckedTemplate(basePath = "export")
    static class Templates {
        private Templates() {}

        static native TemplateInstance deck(
                String title, String policy, List<Slide> slides, RawString styles, RawString script);

        static native TemplateInstance printed(
                String title, int file, int section, String picture, List<SlideLayout.Line> lines);
    }

    private final DeckFiles files;
    private final Map<Integer, Map<Integer, DeckFile>> images;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Deque<DeckFile> unwritten = new ArrayDeque<>();

    /** @param images for each slide, by the positions of its placeholders */
    DeckHtml(DeckFiles files, Map<Integer, Map<Integer, DeckFile>> images) {
        this.files = files;
        this.images = images;
    }

    void write(String title, List<ExportedSlide> exported, HtmlExport html) throws IOException {
        List<Slide> slides = exported.stream().map(ExportedSlide::slide).toList();
        html.write(
                Templates.deck(
                        title,
                        SlideFrame.limits(""),
                        slides,
                        resource("deck/player.css"),
                        resource("deck/frames.js", "deck/player.js", "deck/offline.js")),
                List.of());
        Map<String, Integer> documents = new HashMap<>();
        for (ExportedSlide each : exported) {
            Slide slide = each.slide();
            if (!documents.containsKey(slide.file())) {
                documents.put(slide.file(), indexOf("frame of " + slide.file(), frameOf(slide.file(), slides)));
            }
            html.write(
                    Templates.printed(
                            slide.title(),
                            requireNonNull(documents.get(slide.file())),
                            slide.section(),
                            html.slot(),
                            each.layout().get().lines()),
                    List.of(() -> html.writeInBase64(each.picture())));
            writeFiles(html.text());
        }
    }

    /** It is the same for all of a file's slides, but for the number of the section, which the script sets. */
    private DeckFile frameOf(String path, List<Slide> slides) {
        Map<Integer, String> addresses = new HashMap<>();
        slides.stream()
                .filter(slide -> slide.file().equals(path))
                .forEach(slide -> images.getOrDefault(slide.index(), Map.of())
                        .forEach((position, image) -> addresses.put(position, addressOf(image))));
        return DeckFile.of(
                path,
                SlideFrame.of(files.find(path).orElseThrow(), slides, 0, SlideFrame.Purpose.SHOW, links(), addresses)
                        .getBytes(UTF_8));
    }

    /** Leaves alone a script's string that names an HTML page, since that is a link and not a file to embed. */
    private References.Replacement links() {
        References.Replacement all = SlideFrame.linksTo(files, this::addressOf);
        return link -> link.use() == Reference.Use.GUESSED && FileType.of(link.written()) == FileType.HTML
                ? Optional.empty()
                : all.of(link);
    }

    private String addressOf(DeckFile file) {
        DeckFile.Content rewritten =
                () -> new ByteArrayInputStream(SlideFrame.linked(file, links()).getBytes(UTF_8));
        return "pinback-file:%d:"
                .formatted(indexOf(
                        file.path(),
                        file.type().isRewritten() ? new DeckFile(file.path(), file.size(), rewritten) : file));
    }

    private int indexOf(String key, DeckFile file) {
        return indexes.computeIfAbsent(key, any -> {
            unwritten.add(file);
            return indexes.size();
        });
    }

    /** In the order of their indexes. Opening one may add those that it links to. */
    private void writeFiles(OutputStream output) throws IOException {
        for (DeckFile file = unwritten.poll(); file != null; file = unwritten.poll()) {
            output.write("<script type=\"text/plain\" data-type=\"%s\">"
                    .formatted(file.type().mediaType())
                    .getBytes(UTF_8));
            try (InputStream content = file.content().open();
                    OutputStream encoded = Base64.getEncoder().wrap(CloseShieldOutputStream.wrap(output))) {
                content.transferTo(encoded);
            }
            output.write("</script>\n".getBytes(UTF_8));
        }
    }

    /** Files that the web UI serves too. Modules become one by losing their imports. */
    private static RawString resource(String... names) throws IOException {
        var text = new StringBuilder();
        for (String name : names) {
            try (InputStream file =
                    requireNonNull(DeckHtml.class.getResourceAsStream("/META-INF/resources/static/" + name))) {
                text.append(new String(file.readAllBytes(), UTF_8).replaceAll("(?m)^import .*", ""));
            }
        }
        return new RawString(text.toString());
    }
}

package io.pinback.decks.frame;

import io.pinback.decks.files.DeckFile;
import io.pinback.decks.files.DeckFiles;
import io.pinback.decks.files.DeckPaths;
import io.pinback.decks.files.FileType;
import io.pinback.decks.source.HtmlFile;
import io.pinback.decks.source.Placeholder;
import io.pinback.decks.source.Reference;
import io.pinback.decks.source.References;
import io.pinback.decks.source.Slide;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Turns a deck's HTML file into the document that shows one of its slides. */
public final class SlideFrame {
    /** What stands for a link that is known to lead nowhere. The script reports no failure of this address. */
    public static final String NOWHERE = "data:,";

    public enum Purpose {
        /** To be looked at. */
        SHOW,
        /** To be measured and photographed: it comes to rest at once, and its elements say where they are written. */
        RENDER
    }

    private SlideFrame() {}

    /**
     * The policy for every file of a deck. Its code gets an origin of its own, and reaches only what the sources name.
     *
     * @param sources where its files are, as the policy writes them
     */
    public static String policy(String sources) {
        return "sandbox allow-scripts; " + limits(sources);
    }

    /** The part of the policy that a meta tag can state. */
    public static String limits(String sources) {
        return ("default-src %1$s data: blob:; script-src %1$s data: blob: 'unsafe-inline' 'unsafe-eval'; "
                        + "style-src %1$s data: blob: 'unsafe-inline'; form-action 'none'; base-uri 'none'")
                .formatted(sources);
    }

    /** Leads each link to the address of its file. */
    public static References.Replacement linksTo(DeckFiles files, Function<DeckFile, String> address) {
        return reference -> reference
                .target(files)
                .map(file -> address.apply(file) + reference.fragment().replaceAll("[^\\w#.:=,-]", ""))
                .or(() -> Optional.of(NOWHERE).filter(any -> reference.use().isCertain()));
    }

    /** A page, style sheet or script that is sent as a file, and not as a slide. */
    public static String linked(DeckFile file, References.Replacement links) {
        if (file.type() != FileType.HTML) {
            return References.rewrite(file, links);
        }
        HtmlFile html = HtmlFile.of(file);
        References.rewrite(html, links);
        html.eraseComments();
        return html.document().outerHtml();
    }

    /**
     * The HTML for one slide of the file.
     *
     * @param slides all of the deck's
     * @param section which of its sections to show, as {@link Slide} counts them
     * @param images the address of each placeholder's image, by its position
     */
    public static String of(
            DeckFile file,
            List<Slide> slides,
            int section,
            Purpose purpose,
            References.Replacement links,
            Map<Integer, String> images) {
        HtmlFile html = HtmlFile.of(file);
        Document document = html.document();
        References.rewrite(html, links);
        if (purpose == Purpose.SHOW) {
            html.eraseComments();
        } else {
            document.getAllElements()
                    .forEach(element -> Optional.ofNullable(html.sourceOf(element))
                            .ifPresent(source -> element.attr("data-pinback-source", source)));
        }
        List<Element> sections =
                html.sections(slides.stream().allMatch(slide -> slide.file().equals(file.path())));
        sections.forEach(element -> element.attr("data-pinback-slide", true));
        for (Element link : document.select("a[href]")) {
            slideMeantBy(link.attr("href"), html, sections, slides)
                    .ifPresent(slide -> link.attr("data-pinback-href", "#" + slide.index()));
        }
        fill(html.placeholders(), images);
        // Each would reach the network, leave the slide, or stop the script.
        document.select("base, meta[charset], meta[http-equiv], link:not([rel~=(?i)stylesheet])")
                .remove();
        // The frame's origin is not its files', so only with CORS can it read their rules, pixels and errors.
        document.select("link, script[src], img")
                .removeAttr("integrity")
                .removeAttr("loading")
                .attr("crossorigin", "anonymous");
        document.head()
                .prependChildren(List.of(
                        new Element("meta").attr("charset", "utf-8"),
                        new Element("script")
                                .attr("data-pinback-section", String.valueOf(section))
                                .appendChild(new DataNode(FrameScripts.of(purpose)))));
        return document.outerHtml();
    }

    /** A link may name another slide's file, or an element in another section. */
    private static Optional<Slide> slideMeantBy(
            String href, HtmlFile html, List<Element> sections, List<Slide> slides) {
        if (!href.startsWith("#")) {
            Optional<String> path = new Reference(html.path(), href, Reference.Use.NEEDED, "").path();
            return slides.stream()
                    .filter(slide -> path.filter(slide.file()::equalsIgnoreCase).isPresent())
                    .findFirst();
        }
        int section = Optional.of(DeckPaths.decode(href.substring(1)))
                .filter(id -> !id.isEmpty())
                .map(html.document()::getElementById)
                .map(target -> sections.indexOf(target.closest("[data-pinback-slide]")) + 1)
                .orElse(0);
        return slides.stream()
                .filter(slide -> section > 0 && slide.file().equals(html.path()) && slide.section() == section)
                .findFirst();
    }

    private static void fill(List<Element> placeholders, Map<Integer, String> images) {
        for (int position = 0; position < placeholders.size(); position++) {
            Element placeholder = placeholders.get(position);
            String image = images.get(position);
            if (image == null) {
                placeholder
                        .empty()
                        .attr("style", Placeholder.styleOf(placeholder, ""))
                        .attr("data-pinback-request", String.valueOf(position))
                        .attr("title", Placeholder.hintOf(placeholder));
            } else {
                placeholder.replaceWith(Placeholder.imageFor(placeholder, image));
            }
        }
    }
}

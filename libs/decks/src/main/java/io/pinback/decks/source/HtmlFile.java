package io.pinback.decks.source;

import io.pinback.decks.files.BadDeck;
import io.pinback.decks.files.DeckFile;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** One parsed HTML file, which knows where each of its elements is written. */
public final class HtmlFile {
    /** Each takes most of a kilobyte to parse. */
    private static final int MAX_TAGS = 150_000;

    private static final String NOTES = "aside.notes, .speaker-notes, .notes";
    private static final Pattern PROSE = Pattern.compile("[\\s@]");

    private final String path;
    private final Document document;

    public HtmlFile(String path, String html) {
        if (html.chars().filter(character -> character == '<').count() > MAX_TAGS) {
            throw BadDeck.tooLarge(path + " has more than the limit of 150,000 tags.");
        }
        if (html.indexOf('\0') >= 0 || html.isBlank()) {
            throw new BadDeck(
                    path + " is empty, or is no HTML file, or its encoding is UTF-16 without a byte order mark.");
        }
        this.path = path;
        this.document = Jsoup.parse(html, "", Parser.htmlParser().setTrackPosition(true));
        document.outputSettings().prettyPrint(false);
    }

    public static HtmlFile of(DeckFile file) {
        return new HtmlFile(file.path(), file.text());
    }

    public String path() {
        return path;
    }

    public Document document() {
        return document;
    }

    /**
     * The elements that are slides. None if the whole document is one.
     *
     * @param isWholeDeck whether it is a deck's only file. Only then do other elements of the class count too, which
     *     elsewhere would be a carousel's
     */
    public List<Element> sections(boolean isWholeDeck) {
        List<Element> sections = outermost("section.slide");
        return sections.isEmpty() && isWholeDeck ? outermost("body .slide") : sections;
    }

    public List<Element> placeholders() {
        return outermost("[" + Placeholder.ATTRIBUTE + "]:not(img)");
    }

    /** Comments hold their authors' notes and markers. A bare word stays, since frameworks mark places so. */
    public void eraseComments() {
        document.nodeStream(Comment.class)
                .filter(comment -> PROSE.matcher(comment.getData().strip()).find())
                .forEach(comment -> comment.setData(""));
    }

    /** Empty if it has none. */
    String title() {
        return Words.line(document.title(), Meta.MAX_NAME);
    }

    /** What a slide calls itself, or else its first heading. Empty if it has neither. */
    static String headingOf(Element slide) {
        Stream<String> headings = Stream.of("h1", "h2", "h3", ".title, .slide-title, .headline")
                .flatMap(selector -> slide.select(selector).stream())
                .filter(heading -> heading.closest(NOTES) == null)
                .map(Element::text);
        return Stream.concat(
                        Stream.concat(Stream.of(slide.attr("data-title")), headings),
                        Stream.of(slide.attr("aria-label")))
                .map(text -> Words.line(text, Meta.MAX_NAME))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** As file:line:col. Null for an element that the parser added. */
    public @Nullable String sourceOf(Element element) {
        Range range = element.sourceRange();
        return range.isTracked() && !range.isImplicit()
                ? "%s:%d:%d"
                        .formatted(
                                path, range.start().lineNumber(), range.start().columnNumber())
                : null;
    }

    private List<Element> outermost(String selector) {
        return document.select(selector).stream()
                .filter(element -> element.parents().stream()
                        .noneMatch(parent -> parent.nameIs("template") || parent.is(selector)))
                .toList();
    }
}

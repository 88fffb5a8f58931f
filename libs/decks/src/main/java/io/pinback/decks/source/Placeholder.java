package io.pinback.decks.source;

import io.pinback.decks.files.DeckFile;
import io.pinback.text.EncodedText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jspecify.annotations.Nullable;

/**
 * An element that asks for an image.
 *
 * @param position among the placeholders of its file, from 0
 * @param ordinal among those of its slide that have the same hint, from 0
 */
public record Placeholder(
        int position,
        String hint,
        int ordinal,
        @Nullable Integer width,
        @Nullable Integer height,
        @Nullable String source) {
    static final String ATTRIBUTE = "data-image-placeholder";

    private static final Pattern PIXELS = Pattern.compile("\\s*([1-9]\\d{0,4})(?:\\.\\d+)?(?:px)?\\s*");
    private static final Set<String> NOT_KEPT = Set.of(ATTRIBUTE, "data-width", "data-height", "style", "src", "alt");

    static List<Placeholder> within(Element slide, HtmlFile file, List<Element> all) {
        List<Placeholder> found = new ArrayList<>();
        for (int position = 0; position < all.size(); position++) {
            Element element = all.get(position);
            if (element.equals(slide) || element.parents().contains(slide)) {
                String hint = hintOf(element);
                int ordinal = (int) found.stream()
                        .filter(earlier -> earlier.hint.equals(hint))
                        .count();
                found.add(new Placeholder(
                        position,
                        hint,
                        ordinal,
                        pixels(element, "data-width"),
                        pixels(element, "data-height"),
                        file.sourceOf(element)));
            }
        }
        return found;
    }

    /** A file's bytes with the placeholder at that position made an image, and every other byte as it was. */
    public static byte[] replace(String path, byte[] file, int position, String address) {
        EncodedText saved = DeckFile.of(path, file).encodedText();
        Element placeholder = new HtmlFile(path, saved.text()).placeholders().get(position);
        Range end = placeholder.endSourceRange();
        var written = new Document("");
        written.outputSettings().prettyPrint(false).charset(saved.charset());
        // A div that was meant to close itself is given its parent's end tag.
        boolean hasEndTag = end.isTracked()
                && !end.isImplicit()
                && !saved.text().startsWith("/>", placeholder.sourceRange().endPos() - 2);
        return saved.edited(List.of(new EncodedText.Edit(
                placeholder.sourceRange().startPos(),
                (hasEndTag ? end : placeholder.sourceRange()).endPos(),
                written.appendChild(imageFor(placeholder, address)).html())));
    }

    /** The image that takes the element's place, its size and its other attributes. */
    public static Element imageFor(Element placeholder, String address) {
        var image = new Element("img").attr("src", address).attr("alt", hintOf(placeholder));
        placeholder.attributes().asList().stream()
                .filter(attribute -> !NOT_KEPT.contains(attribute.getKey()))
                .forEach(attribute -> image.attr(attribute.getKey(), attribute.getValue()));
        return image.attr("style", styleOf(placeholder, "display: block; object-fit: cover; "));
    }

    /** Its size, followed by the element's own style, which may overrule it. */
    public static String styleOf(Element placeholder, String first) {
        return "%swidth: %s; height: %s; %s"
                .formatted(
                        first,
                        length(placeholder, "data-width"),
                        length(placeholder, "data-height"),
                        placeholder.attr("style"))
                .strip();
    }

    public static String hintOf(Element placeholder) {
        String hint = Words.line(placeholder.attr(ATTRIBUTE), Meta.MAX_NAME);
        return hint.isEmpty() ? "Image" : hint;
    }

    private static String length(Element element, String attribute) {
        Integer pixels = pixels(element, attribute);
        return pixels == null ? "100%" : pixels + "px";
    }

    private static @Nullable Integer pixels(Element element, String attribute) {
        Matcher number = PIXELS.matcher(element.attr(attribute));
        return number.matches() ? Integer.valueOf(number.group(1)) : null;
    }
}

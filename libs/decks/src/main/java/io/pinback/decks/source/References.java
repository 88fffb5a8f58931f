package io.pinback.decks.source;

import static java.util.Objects.requireNonNullElse;

import io.pinback.decks.files.BadDeck;
import io.pinback.decks.files.DeckFile;
import io.pinback.decks.files.FileType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;

/** Finds what a file links to, and puts other addresses in its place. Checking, bundling, serving and exporting share it. */
public final class References {
    private static final int MOST_IN_A_FILE = 20_000;

    private static final Pattern IN_CSS = Pattern.compile("""
            (?isx) /\\*.*?(?:\\*/|\\z)
            | (?<![\\w-])url\\(\\s*+(?:"([^"\\n]*+)"|'([^'\\n]*+)'|([^()\\s]*+))\\s*+\\)
            | @import\\s*+(?:"([^"\\n]*+)"|'([^'\\n]*+)')""");
    private static final Pattern IN_SCRIPT = Pattern.compile("""
            (?x) (?:\\bfrom|(?<!@)\\bimport\\s*+\\(?)\\s*+["']((?:https?:/|\\.{0,2})/[^"'\\s]++)["']
            | ["'`]([^"'`\\n<>(){}$]{1,200}\\.\\w{2,8})["'`]
            | url\\(([^"'`\\s<>(){}$]{1,200}\\.\\w{2,8})\\)""");
    private static final Pattern IN_DATA = Pattern.compile("\\A\\s*+([^\\n<>(){}$]{1,200}\\.\\w{2,8})\\s*+\\z");
    private static final Pattern READ_BY_SCRIPTS = Pattern.compile("data-.*(src|image|img|bg|background|poster)");
    private static final Pattern IN_SOURCE_SET = Pattern.compile("([^\\s,](?:\\S*[^\\s,])?)(?:,++|\\s[^,]*+)?");
    private static final Pattern IN_IMPORT_MAP = Pattern.compile(":\\s*\"([^\"]*[^/\"])\"");
    private static final Pattern WHOLE = Pattern.compile("(?s)\\A\\s*+(.*\\S)");
    private static final Pattern FONT = Pattern.compile("(?is).*\\.(woff2?|ttf|otf|eot)([?#].*)?|.*\\.svg#.*");

    private static final Map<String, String> LOADED_BY = Map.of(
            "src", "img, script, source, video, audio, track, iframe, embed, input",
            "href", "link[rel~=(?i)stylesheet], image, use",
            "xlink:href", "image, use",
            "poster", "video",
            "data", "object");

    /** Gives the address to put in a reference's place, or none to leave it. */
    @FunctionalInterface
    public interface Replacement {
        Optional<String> of(Reference reference);
    }

    private final String file;
    private final Replacement replacement;
    private int count;

    private References(String file, Replacement replacement) {
        this.file = file;
        this.replacement = replacement;
    }

    public static List<Reference> in(DeckFile file) {
        List<Reference> found = new ArrayList<>();
        if (file.type().isRewritten()) {
            rewrite(file, reference -> {
                found.add(reference);
                return Optional.empty();
            });
        }
        return found;
    }

    /** For HTML, a style sheet or a script. */
    public static String rewrite(DeckFile file, Replacement replacement) {
        if (file.type() == FileType.HTML) {
            HtmlFile html = HtmlFile.of(file);
            rewrite(html, replacement);
            return html.document().outerHtml();
        }
        return new References(file.path(), replacement)
                .inText(file.text(), file.type() == FileType.CSS ? IN_CSS : IN_SCRIPT, file.path());
    }

    public static void rewrite(HtmlFile html, Replacement replacement) {
        var references = new References(html.path(), replacement);
        for (Element element : html.document().getAllElements()) {
            references.inElement(element, requireNonNullElse(html.sourceOf(element), html.path()));
        }
    }

    private void inElement(Element element, String source) {
        for (Attribute attribute : element.attributes().asList()) {
            patternOf(element, attribute.getKey())
                    .ifPresent(
                            pattern -> element.attr(attribute.getKey(), inText(attribute.getValue(), pattern, source)));
        }
        for (DataNode code : element.dataNodes()) {
            patternOfCodeIn(element)
                    .ifPresent(pattern -> code.setWholeData(inText(code.getWholeData(), pattern, source)));
        }
    }

    private static Optional<Pattern> patternOf(Element element, String attribute) {
        if (READ_BY_SCRIPTS.matcher(attribute).matches()) {
            return Optional.of(IN_DATA);
        }
        return switch (attribute) {
            case "style" -> Optional.of(IN_CSS);
            case "srcset" -> Optional.of(IN_SOURCE_SET);
            default ->
                Optional.ofNullable(LOADED_BY.get(attribute))
                        .filter(element::is)
                        .map(tags -> WHOLE);
        };
    }

    private static Optional<Pattern> patternOfCodeIn(Element element) {
        if (element.nameIs("script")) {
            return Optional.of(element.attr("type").equalsIgnoreCase("importmap") ? IN_IMPORT_MAP : IN_SCRIPT);
        }
        return element.nameIs("style") ? Optional.of(IN_CSS) : Optional.empty();
    }

    /** The address is whichever group of the pattern has matched. A match with none, such as a comment, is passed over. */
    private String inText(String text, Pattern pattern, String source) {
        var rewritten = new StringBuilder();
        int done = 0;
        for (Matcher match = pattern.matcher(text); match.find(); ) {
            for (int group = 1; group <= match.groupCount(); group++) {
                String written = match.group(group);
                if (written != null && Reference.needsAFile(written)) {
                    if (++count > MOST_IN_A_FILE) {
                        throw BadDeck.tooLarge(file + " has more than the limit of 20,000 links.");
                    }
                    Optional<String> address =
                            replacement.of(new Reference(file, written, useOf(written, pattern, match), source));
                    if (address.isPresent()) {
                        rewritten.append(text, done, match.start(group)).append(address.get());
                        done = match.end(group);
                    }
                }
            }
        }
        return done == 0 ? text : rewritten.append(text, done, text.length()).toString();
    }

    private static Reference.Use useOf(String written, Pattern pattern, Matcher match) {
        if (pattern.equals(IN_SCRIPT)) {
            return match.group(1) == null ? Reference.Use.GUESSED : Reference.Use.IMPORTED;
        }
        if (pattern.equals(IN_DATA)) {
            return Reference.Use.GUESSED;
        }
        return FONT.matcher(written).matches() ? Reference.Use.OPTIONAL : Reference.Use.NEEDED;
    }
}

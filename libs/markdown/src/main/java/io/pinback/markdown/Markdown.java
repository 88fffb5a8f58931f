package io.pinback.markdown;

import java.text.Bidi;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Delimited;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/**
 * Renders links, code, emphasis, lists and quotes. All else that Markdown knows reads as it was typed, since feedback is
 * full of paths and tags. No markup of the author's, and no image, ever gets through.
 */
public final class Markdown {
    /** What differs between a page and a mail. */
    public interface Output {
        /** The HTML for a run of the author's characters. */
        default String text(String literal) {
            return escape(literal);
        }

        /** To follow a tag's name, with a space in front. */
        default String attributes(String tag) {
            return "";
        }

        /** Once this holds, open tags are closed and nothing more is written. */
        default boolean isFull() {
            return false;
        }
    }

    private static final Parser PARSER = Parser.builder()
            .enabledBlockTypes(Set.of(FencedCodeBlock.class, ListBlock.class, BlockQuote.class))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();

    private static final String MARKUP_CHARACTERS = "*_`[>~";
    private static final Pattern LIST_ITEM = Pattern.compile(" *([-+]|\\d+[.)]) ");
    private static final Pattern SAFE_LINK = Pattern.compile("(?i)(https?://|mailto:)[^\\p{Cc}\\s]+");
    private static final Pattern BARE_LINK =
            Pattern.compile("(?i)\\bhttps?://[^\\p{Cc}\\p{Co}\\s<>\"]*[^\\p{Cc}\\p{Co}\\s<>\".,;:!?')\\]]");
    /** After a name, a backslash is a path's, as in {@code app\[id]}. */
    private static final Pattern ESCAPE = Pattern.compile("(?<![\\w:.\\]])\\\\[*`\\[]");

    private static final Pattern IDENTIFIER = Pattern.compile("__\\w+__");
    private static final Pattern PATH_BEFORE = Pattern.compile("[\\w/\\\\]");
    private static final Pattern PATH_AFTER = Pattern.compile("[\\w/\\\\(]|\\.\\w");
    private static final int DEEPEST = 12;

    private final String source;
    private final Output output;
    private final StringBuilder html = new StringBuilder();
    private final boolean hasTwoDirections;
    private boolean isInLink;

    private Markdown(String source, Output output) {
        this.source = source;
        this.output = output;
        hasTwoDirections = Bidi.requiresBidi(source.toCharArray(), 0, source.length());
    }

    public static String toHtml(String text, Output output) {
        var markdown = new Markdown(text.replace("\r\n", "\n").replace('\r', '\n'), output);
        markdown.write();
        return markdown.html.toString();
    }

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    private void write() {
        if (mayHaveMarkup()) {
            children(PARSER.parse(source), 0);
        } else {
            lines(() -> asTyped(source));
        }
    }

    /** Most texts have none, and one pattern for all of it would be tried at each of their characters. */
    private boolean mayHaveMarkup() {
        return MARKUP_CHARACTERS.chars().anyMatch(character -> source.indexOf(character) >= 0)
                || source.lines().anyMatch(line -> LIST_ITEM.matcher(line).lookingAt());
    }

    private void children(Node parent, int depth) {
        // Gathered, since the parser splits an address at whatever in it looks like markup.
        var plain = new StringBuilder();
        for (Node node = parent.getFirstChild(); node != null && !output.isFull(); node = node.getNext()) {
            if (depth > DEEPEST || !isMarkup(node)) {
                plain.append(literalOf(node));
                continue;
            }
            words(plain.toString());
            plain.setLength(0);
            if (node instanceof Block block) {
                block(block, depth + 1);
            } else {
                inline(node, depth + 1);
            }
        }
        words(plain.toString());
    }

    private boolean isMarkup(Node node) {
        if (node instanceof Link link) {
            return link.getFirstChild() != null
                    && SAFE_LINK.matcher(link.getDestination()).matches();
        }
        if (node instanceof Emphasis || node instanceof StrongEmphasis) {
            return !isPartOfAName(node);
        }
        return node instanceof Block
                || node instanceof Code
                || node instanceof SoftLineBreak
                || node instanceof HardLineBreak;
    }

    private String literalOf(Node node) {
        String typed = sourceOf(node);
        return node instanceof Text text
                        && (typed.isEmpty() || ESCAPE.matcher(typed).find())
                ? text.getLiteral()
                : typed;
    }

    private void block(Block block, int depth) {
        Runnable content = () -> children(block, depth);
        if (block instanceof FencedCodeBlock code) {
            tag("pre", "", () -> html.append(output.text(code.getLiteral().stripTrailing())));
        } else if (block instanceof OrderedList list) {
            tag("ol", " dir=\"auto\" start=\"" + list.getMarkerStartNumber() + "\"", content);
        } else if (block instanceof BulletList) {
            tag("ul", " dir=\"auto\"", content);
        } else if (block instanceof ListItem) {
            tag("li", "", content);
        } else if (block instanceof BlockQuote) {
            tag("blockquote", "", content);
        } else {
            if (block.getPrevious() instanceof Paragraph) {
                html.append(hasTwoDirections ? "<br>" : "<br><br>");
            }
            lines(block instanceof Paragraph ? content : () -> asTyped(sourceOf(block)));
        }
    }

    private void inline(Node node, int depth) {
        Runnable content = () -> children(node, depth);
        if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            lineBreak(node.getParent() instanceof Paragraph);
        } else if (node instanceof Code code) {
            tag("code", "", () -> html.append(output.text(code.getLiteral())));
        } else if (node instanceof Link link) {
            link(link.getDestination(), content);
        } else {
            tag(node instanceof Emphasis ? "em" : "strong", "", content);
        }
    }

    /** As in {@code __init__.py}, a glob or a product. */
    private boolean isPartOfAName(Node emphasis) {
        List<SourceSpan> spans = emphasis.getSourceSpans();
        SourceSpan last = spans.get(spans.size() - 1);
        int start = spans.get(0).getInputIndex();
        int end = last.getInputIndex() + last.getLength();
        boolean isNested = emphasis.getParent() instanceof Delimited;
        return IDENTIFIER.matcher(sourceOf(emphasis)).matches()
                || (!isNested
                        && (PATH_BEFORE
                                        .matcher(source.substring(Math.max(0, start - 1), start))
                                        .matches()
                                || PATH_AFTER
                                        .matcher(source)
                                        .region(end, source.length())
                                        .lookingAt()));
    }

    private void asTyped(String text) {
        String[] lines = text.split("\n", -1);
        for (int i = 0; i < lines.length && !output.isFull(); i++) {
            if (i > 0) {
                lineBreak(true);
            }
            words(lines[i]);
        }
    }

    /** Each line of a text that has right-to-left script takes its own direction. */
    private void lines(Runnable content) {
        html.append(hasTwoDirections ? "<div dir=\"auto\">" : "");
        content.run();
        html.append(hasTwoDirections ? "</div>" : "");
    }

    private void lineBreak(boolean isOutsideTags) {
        html.append(hasTwoDirections && isOutsideTags ? "<br></div><div dir=\"auto\">" : "<br>");
    }

    private void words(String text) {
        Matcher address = BARE_LINK.matcher(text);
        int done = 0;
        // Most texts have no address, and the pattern would be tried at each of their characters.
        boolean mayHaveOne = !isInLink && text.contains("://");
        while (mayHaveOne && address.find()) {
            html.append(output.text(text.substring(done, address.start())));
            boolean closesItsBracket = text.startsWith(")", address.end())
                    && address.group().lastIndexOf('(') > address.group().lastIndexOf(')');
            done = address.end() + (closesItsBracket ? 1 : 0);
            String whole = text.substring(address.start(), done);
            link(whole, () -> html.append(output.text(whole)));
        }
        if (done < text.length()) {
            html.append(output.text(text.substring(done)));
        }
    }

    private void link(String address, Runnable content) {
        isInLink = true;
        tag("a", " href=\"" + escape(address) + "\" rel=\"nofollow noopener noreferrer\"", content);
        isInLink = false;
    }

    private void tag(String name, String attributes, Runnable content) {
        if (!output.isFull()) {
            html.append('<')
                    .append(name)
                    .append(attributes)
                    .append(output.attributes(name))
                    .append('>');
            content.run();
            html.append("</").append(name).append('>');
        }
    }

    private String sourceOf(Node node) {
        return node.getSourceSpans().stream()
                .map(span -> source.substring(span.getInputIndex(), span.getInputIndex() + span.getLength()))
                .collect(Collectors.joining("\n"));
    }
}

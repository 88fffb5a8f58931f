package io.pinback.annotation.door.web.workspace;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.notify.mention.TextPart;
import io.pinback.markdown.Markdown;
import io.quarkus.qute.RawString;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A message as a page shows it: Markdown, with its mentions as names. */
final class MessageHtml implements Markdown.Output {
    /** While the text is parsed, a mention is its index between these two characters, which mean nothing to Markdown. */
    private static final Pattern STAND_IN = Pattern.compile("\uE000(\\d+)\uE001");

    private static final Pattern RESERVED = Pattern.compile("[\uE000\uE001]");

    private final List<TextPart> parts;

    private MessageHtml(List<TextPart> parts) {
        this.parts = parts;
    }

    static RawString of(List<TextPart> parts) {
        String text = IntStream.range(0, parts.size())
                .mapToObj(i -> parts.get(i).name() == null
                        ? RESERVED.matcher(parts.get(i).source()).replaceAll("\uFFFD")
                        : "\uE000" + i + "\uE001")
                .collect(Collectors.joining());
        return new RawString(Markdown.toHtml(text, new MessageHtml(parts)));
    }

    @Override
    public String text(String literal) {
        return STAND_IN.matcher(Markdown.escape(literal))
                .replaceAll(found -> Matcher.quoteReplacement(mention(found.group(1))));
    }

    @Override
    public String attributes(String tag) {
        return tag.equals("a") ? " target=\"_blank\"" : "";
    }

    /** An entity can spell a stand-in too, so the index may be anything. */
    private String mention(String index) {
        return IntStream.range(0, parts.size())
                .filter(i -> String.valueOf(i).equals(index) && parts.get(i).name() != null)
                .mapToObj(parts::get)
                .map(part -> "<span class=\"mention\" title=\"%s\">@<bdi>%s</bdi></span>"
                        .formatted(Markdown.escape(part.source()), Markdown.escape(requireNonNull(part.name()))))
                .findFirst()
                .orElse("");
    }
}

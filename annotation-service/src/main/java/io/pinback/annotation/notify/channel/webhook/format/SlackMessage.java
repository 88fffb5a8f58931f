package io.pinback.annotation.notify.channel.webhook.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The body of a {@code slack} webhook: the project's name, then a section for each event. People's text is escaped and
 * marked verbatim, so that it can neither ping nor disguise a link.
 *
 * @param text what a notification shows
 */
public record SlackMessage(String text, List<Section> blocks, boolean unfurlLinks, boolean unfurlMedia) {
    /** Slack takes 50 blocks. With this many, each event still gets a few lines of {@link #MAX_TOTAL}. */
    public static final int MAX_ITEMS = 30;

    private static final int MAX_SECTION = 3_000;
    private static final int MAX_TOTAL = 12_000;
    private static final int MAX_NAME = 50;
    private static final int MIN_QUOTE = 50;
    private static final Pattern CHARACTER = Pattern.compile("\\X");
    private static final Pattern SPACE = Pattern.compile("[\\s\\v]+");
    private static final Pattern BROADCAST = Pattern.compile("(?i)@(?=(channel|here|everyone)\\b)");
    private static final String WORD_JOINER = "\u2060";

    record Section(String type, Text text) {
        static Section of(String markup) {
            return new Section("section", new Text("mrkdwn", markup, true));
        }
    }

    record Text(String type, String text, boolean verbatim) {}

    static SlackMessage of(String projectName, List<SlackItem> items) {
        String project = name(projectName);
        int room = Math.min(MAX_SECTION, MAX_TOTAL / items.size());
        List<Section> blocks = new ArrayList<>();
        blocks.add(Section.of("*" + project + "*"));
        items.forEach(item -> blocks.add(Section.of(markup(item, room))));
        String summary = items.size() == 1 ? markup(items.get(0), MAX_TOTAL / MAX_ITEMS) : items.size() + " updates";
        return new SlackMessage(project + ": " + summary, blocks, false, false);
    }

    private static String markup(SlackItem item, int room) {
        String headline = "%s %s <%s|%s>%s"
                .formatted(
                        name(item.actor()),
                        item.action(),
                        item.url(),
                        name(item.subject()),
                        item.place() == null ? "" : " on " + name(item.place()));
        if (item.quote() == null) {
            return headline;
        }
        String start = headline + "\n>";
        return start + escaped(item.quote().strip(), Math.max(MIN_QUOTE, room - start.length()));
    }

    private static String name(String text) {
        return escaped(SPACE.matcher(text).replaceAll(" ").strip(), MAX_NAME);
    }

    /**
     * At most so long once escaped, and cut between characters as people see them. Each new line stays inside the
     * quote. The joiner is for servers that take Slack's format and ping for a bare {@code @channel}.
     */
    private static String escaped(String text, int limit) {
        var escaped = new StringBuilder();
        Matcher characters = CHARACTER.matcher(BROADCAST.matcher(text).replaceAll("@" + WORD_JOINER));
        while (characters.find()) {
            String next = characters
                    .group()
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;")
                    .replaceAll("\\R", "\n>");
            if (escaped.length() + next.length() >= limit) {
                return escaped + "…";
            }
            escaped.append(next);
        }
        return escaped.toString();
    }
}

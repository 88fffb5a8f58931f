package io.pinback.annotation.review.marker;

import io.pinback.annotation.review.marker.scan.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a changelog as Markdown in which people's words stay words. */
final class ChangelogPage {
    static final int MAX_ITEMS = 10_000;

    /** An underscore inside a word means nothing to Markdown, and names in code are full of them. */
    private static final Pattern SPECIAL =
            Pattern.compile("[\\\\`*\\[\\]<>~|]|&(?=#?\\w+;)|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])");

    record Item(
            LocalDate day,
            String kind,
            String place,
            String request,
            @Nullable String reply) {}

    private ChangelogPage() {}

    /** The items are newest first. */
    static String of(List<Item> items) {
        var page = new StringBuilder("# Changelog\n");
        LocalDate day = null;
        for (Item item : items.subList(0, Math.min(items.size(), MAX_ITEMS))) {
            if (!item.day().equals(day)) {
                day = item.day();
                page.append("\n## ").append(day).append("\n\n");
            }
            page.append("- **%s** %s: %s\n".formatted(item.kind(), plain(item.place()), plain(item.request())));
            if (item.reply() != null) {
                page.append("  - Reply: ").append(plain(item.reply())).append('\n');
            }
        }
        if (items.isEmpty()) {
            page.append("\nNothing was resolved.\n");
        } else if (items.size() > MAX_ITEMS) {
            page.append("\nOnly the newest 10,000 are listed.\n");
        }
        return page.toString();
    }

    private static String plain(String text) {
        return SPECIAL.matcher(Words.of(text)).replaceAll("\\\\$0");
    }
}

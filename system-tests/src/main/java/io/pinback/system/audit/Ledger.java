package io.pinback.system.audit;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What the API has acknowledged, and therefore who must be mailed what. An item is known by its recipient and
 * a marker in its annotation's text, so the audit needs nothing from inside the services.
 */
public final class Ledger {
    private static final Pattern MARKER = Pattern.compile("item-[0-9a-f]{32}");

    /** @param recipient an address, whose letter case is of no account */
    record Item(String marker, String recipient) {
        Item {
            recipient = recipient.toLowerCase(Locale.ROOT);
        }
    }

    private final Set<Item> items = ConcurrentHashMap.newKeySet();

    public static String newMarker() {
        return "item-" + UUID.randomUUID().toString().replace("-", "");
    }

    static List<String> markersIn(String text) {
        return MARKER.matcher(text).results().map(MatchResult::group).toList();
    }

    /** To be called for each recipient, once the change has been acknowledged. */
    public void expect(String marker, String recipient) {
        items.add(new Item(marker, recipient));
    }

    public int size() {
        return items.size();
    }

    Set<Item> items() {
        return Set.copyOf(items);
    }
}

package io.pinback.digest.rules;

import io.pinback.digest.domain.ItemKind;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where one annotation's thread stands, by the events that have arrived. */
record ThreadState(
        boolean deleted,
        @Nullable Item lastStatusChange,
        @Nullable Item lastByAuthor,
        @Nullable Item lastReplyByOthers) {

    private static final Comparator<Item> IN_SEQUENCE =
            Comparator.comparingLong(Item::sequence).thenComparing(Item::eventId);

    static ThreadState of(List<Item> items) {
        return new ThreadState(
                last(items, item -> item.kind() == ItemKind.DELETION) != null,
                last(items, item -> item.kind() == ItemKind.RESOLUTION || item.kind() == ItemKind.REOPEN),
                last(items, Item::byAuthor),
                last(items, item -> item.kind() == ItemKind.REPLY && !item.byAuthor()));
    }

    boolean resolved() {
        return lastStatusChange != null && lastStatusChange.kind() == ItemKind.RESOLUTION;
    }

    /** A later resolution proves a reopen, even one that has not arrived yet. */
    boolean reopenedAfter(Item resolution) {
        return !resolution.equals(lastStatusChange);
    }

    boolean authorActedAfter(Item item) {
        return lastByAuthor != null && lastByAuthor.sequence() > item.sequence();
    }

    @Nullable
    Item replyAfter(Item item) {
        return lastReplyByOthers != null && lastReplyByOthers.sequence() > item.sequence() ? lastReplyByOthers : null;
    }

    private static @Nullable Item last(List<Item> items, Predicate<Item> which) {
        return items.stream().filter(which).max(IN_SEQUENCE).orElse(null);
    }
}

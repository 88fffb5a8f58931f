package io.pinback.annotation.review.thread;

import static java.util.Objects.requireNonNullElse;

import io.pinback.annotation.platform.error.Refusal;
import org.jspecify.annotations.Nullable;

/** Which of a thread's entries to read: the last so many of those whose ids are below a given one. */
public record EntryRange(int last, long before) {
    public static final String LAST = "Give only this many of the latest comments. Use it if comments_count is high.";
    public static final String BEFORE = "Give only the comments before the one with this id.";

    /** The whole thread, unless an argument narrows it. */
    public static EntryRange of(@Nullable Long last, @Nullable Long before) {
        if (last != null && last < 1) {
            throw Refusal.invalid("last must be 1 or more.");
        }
        if (before != null && before < 1) {
            throw Refusal.invalid("before must be the id of a comment.");
        }
        return new EntryRange(
                (int) Math.min(requireNonNullElse(last, Long.MAX_VALUE), Integer.MAX_VALUE),
                requireNonNullElse(before, Long.MAX_VALUE));
    }

    static EntryRange latest(int count) {
        return new EntryRange(count, Long.MAX_VALUE);
    }
}

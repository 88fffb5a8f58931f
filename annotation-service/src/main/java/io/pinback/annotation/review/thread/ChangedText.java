package io.pinback.annotation.review.thread;

import org.jspecify.annotations.Nullable;

/**
 * The text that a change wrote, edited or deleted.
 *
 * @param entry the thread's entry that holds it; null for an annotation's or an approval's own text
 * @param body how it reads now; null if it was deleted, or nothing was written
 * @param previous how it read before an edit or a deletion
 * @param redaction whether the edit only takes a deleted account out of the text
 */
public record ChangedText(
        @Nullable CommentView entry,
        @Nullable String body,
        @Nullable String previous,
        boolean redaction) {
    /** The {@link #id} of an annotation's or an approval's own text. */
    private static final long OWN_TEXT = 0;

    public static final ChangedText NONE = written(null, null);

    public static ChangedText written(@Nullable CommentView entry, @Nullable String body) {
        return new ChangedText(entry, body, null, false);
    }

    static ChangedText deleted(@Nullable CommentView entry, String previous) {
        return new ChangedText(entry, null, previous, false);
    }

    public boolean isEdit() {
        return previous != null && body != null;
    }

    public boolean isDeletion() {
        return previous != null && body == null;
    }

    /** Whether it is the annotation's or the approval's own text, and not an entry's. */
    public boolean isOwnText() {
        return entry == null && (body != null || previous != null);
    }

    public @Nullable Long entryId() {
        return entry == null ? null : entry.id();
    }

    /** Tells it from its thread's other texts, in mentions and in the inbox. Null for {@link #NONE}. */
    public @Nullable Long id() {
        return isOwnText() ? Long.valueOf(OWN_TEXT) : entryId();
    }
}

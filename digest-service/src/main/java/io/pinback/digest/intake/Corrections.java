package io.pinback.digest.intake;

import io.pinback.digest.intake.Event.Change;
import io.pinback.digest.intake.Event.Comment;
import io.pinback.digest.intake.Event.Place;
import io.pinback.digest.intake.Event.TextId;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The known edits and deletions of some threads, which give an arriving record's texts as they now read. */
record Corrections(Map<TextId, Newest> byText) {

    /** @param text null if it was deleted */
    record Newest(long sequence, @Nullable String text) {}

    private static final Place ERASED_PLACE = new Place("", "(deleted)", null);

    /** A deleted thread's place loses its name, since the page or file may have been deleted too. */
    @Nullable
    Place place(Change change) {
        return change.place() != null && subjectText(change) == null ? ERASED_PLACE : change.place();
    }

    /** Null if the subject was deleted. */
    @Nullable
    String subjectText(Change change) {
        return current(TextId.of(change.subject()), change, change.subjectText());
    }

    /** Null if the comment was deleted, alone or with its subject. */
    @Nullable
    String body(Change change, @Nullable Comment comment) {
        return comment == null || subjectText(change) == null
                ? null
                : current(new TextId(change.subject(), comment.id()), change, comment.body());
    }

    private @Nullable String current(TextId id, Change change, @Nullable String carried) {
        Newest newest = byText.get(id);
        if (newest == null) {
            return carried;
        }
        return newest.text() == null || newest.sequence() > change.sequence() ? newest.text() : carried;
    }
}

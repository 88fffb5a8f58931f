package io.pinback.annotation.review.thread;

import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.project.Project;
import io.pinback.annotation.review.anchor.Anchor;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Fired inside the transaction that changes a thread, while its annotation is locked. */
public sealed interface ThreadChange {
    Subject subject();

    /**
     * The annotation as the change leaves it.
     *
     * @param author empty for an agent key
     */
    record Subject(
            AnnotationView annotation,
            Optional<Person> author,
            Project project,
            Anchor.Place place,
            @Nullable String thumbnailUrl) {}

    record Replied(Subject subject, CommentView entry) implements ThreadChange {}

    /** The answer is the latest reply by someone other than the author, since the last reopening. */
    record Resolved(Subject subject, CommentView entry, Optional<CommentView> answer) implements ThreadChange {}

    record Reopened(Subject subject, CommentView entry) implements ThreadChange {}

    record Deleted(Subject subject) implements ThreadChange {}
}

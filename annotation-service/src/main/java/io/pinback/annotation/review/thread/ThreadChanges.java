package io.pinback.annotation.review.thread;

import io.pinback.annotation.platform.config.Links;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.Optional;

/** Describes each change to a thread, and fires it as a {@link ThreadChange}. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class ThreadChanges {
    private final Event<ThreadChange> changes;
    private final Links links;

    ThreadChanges(Event<ThreadChange> changes, Links links) {
        this.changes = changes;
        this.links = links;
    }

    void added(Annotation annotation, Entry entry) {
        ThreadChange.Subject subject = subject(annotation);
        changes.fire(
                switch (entry.action()) {
                    case COMMENT -> new ThreadChange.Replied(subject, entry.view());
                    case REOPENED -> new ThreadChange.Reopened(subject, entry.view());
                    case RESOLVED -> new ThreadChange.Resolved(subject, entry.view(), answerTo(annotation));
                });
    }

    void deleted(Annotation annotation) {
        changes.fire(new ThreadChange.Deleted(subject(annotation)));
    }

    private ThreadChange.Subject subject(Annotation annotation) {
        return new ThreadChange.Subject(
                annotation.view(links),
                annotation.author().person(),
                annotation.project(),
                annotation.anchor().place(),
                annotation.thumbnailUrl(links));
    }

    private static Optional<CommentView> answerTo(Annotation annotation) {
        String authorId = annotation.author().id();
        return Entry.newestFirst(annotation).stream()
                .takeWhile(entry -> entry.action() != Action.REOPENED)
                .filter(entry ->
                        entry.action() == Action.COMMENT && !entry.author().id().equals(authorId))
                .findFirst()
                .map(Entry::view);
    }
}

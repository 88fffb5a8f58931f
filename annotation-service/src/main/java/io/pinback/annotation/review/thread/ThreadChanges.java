package io.pinback.annotation.review.thread;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.review.change.ChangeKind;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Describes each change to a thread, and fires it as a {@link ThreadChange}. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class ThreadChanges {
    private final Event<ThreadChange> changes;
    private final Event<QuietChange> quietChanges;
    private final Links links;

    ThreadChanges(Event<ThreadChange> changes, Event<QuietChange> quietChanges, Links links) {
        this.changes = changes;
        this.quietChanges = quietChanges;
        this.links = links;
    }

    void created(Annotation annotation, Actor by) {
        report(ChangeKind.CREATED, annotation, by, ChangedText.written(null, annotation.text()));
    }

    void edited(Annotation annotation, Actor by, String previous) {
        if (!previous.equals(annotation.text())) {
            report(ChangeKind.EDITED, annotation, by, new ChangedText(null, annotation.text(), previous, false));
        }
    }

    void deleted(Annotation annotation, Actor by) {
        report(ChangeKind.DELETED, annotation, by, ChangedText.deleted(null, annotation.text()));
    }

    void added(Annotation annotation, Entry entry) {
        report(entry.action().kind(), annotation, entry.author(), ChangedText.written(entry.view(), entry.body()));
    }

    void replyEdited(Annotation annotation, Entry reply, String previous) {
        if (!previous.equals(reply.body())) {
            var text = new ChangedText(reply.view(), reply.body(), previous, false);
            report(ChangeKind.COMMENT_EDITED, annotation, reply.author(), text);
        }
    }

    void replyDeleted(Annotation annotation, Entry reply) {
        var text = ChangedText.deleted(reply.view(), requireNonNull(reply.body()));
        report(ChangeKind.COMMENT_DELETED, annotation, reply.author(), text);
    }

    /** @param entry null for the annotation's own text */
    void redacted(Annotation annotation, @Nullable Entry entry, Actor deletedAccount, String previous) {
        if (entry == null) {
            var text = new ChangedText(null, annotation.text(), previous, true);
            report(ChangeKind.EDITED, annotation, deletedAccount, text);
        } else {
            var text = new ChangedText(entry.view(), entry.body(), previous, true);
            report(ChangeKind.COMMENT_EDITED, annotation, deletedAccount, text);
        }
    }

    void moved(Annotation annotation, String actorId) {
        quietChanges.fire(new QuietChange(QuietChange.Kind.MOVED, annotation.view(links), actorId));
    }

    /** A change that touches no text passes {@link ChangedText#NONE}. */
    void report(ChangeKind kind, Annotation annotation, Actor by, ChangedText text) {
        var thread = new ChangedThread(
                annotation.view(links),
                annotation.author().person(),
                annotation.project(),
                annotation.anchor().place(),
                annotation.anchor().picture().map(image -> annotation.thumbnailSecret()),
                kind == ChangeKind.RESOLVED ? answerTo(annotation) : Optional.empty());
        changes.fire(new ThreadChange(kind, thread, by.view(), text));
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

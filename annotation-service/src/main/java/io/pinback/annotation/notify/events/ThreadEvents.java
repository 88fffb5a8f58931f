package io.pinback.annotation.notify.events;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.pinback.annotation.identity.account.Author;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.outbox.Outbox;
import io.pinback.annotation.project.Project;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.review.anchor.Anchor;
import io.pinback.annotation.review.thread.AnnotationView;
import io.pinback.annotation.review.thread.CommentView;
import io.pinback.annotation.review.thread.ThreadChange;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;

/** Reports changes to threads. An event carries all that a digest shows, since digest-service can ask for nothing. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class ThreadEvents {
    record Who(String id, String name) {}

    record Subject(
            long id,
            long sequence,
            String text,
            String url,
            @Nullable String thumbnailUrl) {}

    record Comment(long id, @Nullable String body) {}

    record Reply(long id, @Nullable String body, String by) {}

    record Change(
            Author author,
            boolean authorIsMember,
            Who actor,
            Project.Reference project,
            Anchor.Place place,
            Subject annotation,
            Comment comment) {}

    record Resolution(
            @JsonUnwrapped Change change, @Nullable Reply reply) {}

    record Deletion(Author author, Project.Reference project, Subject annotation) {}

    private final Outbox outbox;
    private final Access access;
    private final Links links;

    ThreadEvents(Outbox outbox, Access access, Links links) {
        this.outbox = outbox;
        this.access = access;
        this.links = links;
    }

    void replied(@Observes ThreadChange.Replied replied) {
        Change change = change(replied.subject(), replied.entry());
        outbox.append("comment.added", change.author().id(), change);
    }

    void resolved(@Observes ThreadChange.Resolved resolved) {
        Change change = change(resolved.subject(), resolved.entry());
        Reply reply = resolved.answer()
                .map(answer -> new Reply(answer.id(), answer.body(), answer.authorName()))
                .orElse(null);
        outbox.append("annotation.resolved", change.author().id(), new Resolution(change, reply));
    }

    void reopened(@Observes ThreadChange.Reopened reopened) {
        Change change = change(reopened.subject(), reopened.entry());
        outbox.append("annotation.reopened", change.author().id(), change);
    }

    void deleted(@Observes ThreadChange.Deleted deleted) {
        ThreadChange.Subject thread = deleted.subject();
        Author author = authorOf(thread);
        outbox.append(
                "annotation.deleted",
                author.id(),
                new Deletion(author, thread.project().reference(links), subject(thread)));
    }

    private Change change(ThreadChange.Subject thread, CommentView entry) {
        // The author is read before the membership, so that no event pairs a removal's version with "still a member".
        Author author = authorOf(thread);
        boolean isMember = thread.author()
                .map(person -> access.isMember(person.id(), thread.project().id()))
                .orElse(true);
        return new Change(
                author,
                isMember,
                new Who(entry.authorId(), entry.authorName()),
                thread.project().reference(links),
                thread.place(),
                subject(thread),
                new Comment(entry.id(), entry.body()));
    }

    private Author authorOf(ThreadChange.Subject thread) {
        return thread.author()
                .map(person -> person.asAuthor(links))
                .orElseGet(() -> Author.unreachable(
                        thread.annotation().authorId(), thread.annotation().authorName()));
    }

    private static Subject subject(ThreadChange.Subject thread) {
        AnnotationView annotation = thread.annotation();
        return new Subject(
                annotation.id(), annotation.sequence(), annotation.comment(), annotation.url(), thread.thumbnailUrl());
    }
}

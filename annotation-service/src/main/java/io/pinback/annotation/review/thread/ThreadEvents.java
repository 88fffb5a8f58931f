package io.pinback.annotation.review.thread;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.pinback.annotation.identity.account.Author;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.outbox.Outbox;
import io.pinback.annotation.project.Access;
import io.pinback.annotation.project.Project;
import jakarta.enterprise.context.ApplicationScoped;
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

    void added(Annotation annotation, Entry entry) {
        Change change = change(annotation, entry);
        String key = change.author().id();
        switch (entry.action()) {
            case COMMENT -> outbox.append("comment.added", key, change);
            case REOPENED -> outbox.append("annotation.reopened", key, change);
            case RESOLVED -> outbox.append("annotation.resolved", key, new Resolution(change, replyToShow(annotation)));
        }
    }

    void deleted(Annotation annotation) {
        Author author = authorOf(annotation);
        outbox.append(
                "annotation.deleted",
                author.id(),
                new Deletion(author, annotation.project().reference(links), subject(annotation)));
    }

    private Change change(Annotation annotation, Entry entry) {
        // The author is read before the membership, so that no event pairs a removal's version with "still a member".
        Author author = authorOf(annotation);
        boolean isMember = annotation
                .author()
                .person()
                .map(person -> access.isMember(person.id(), annotation.project().id()))
                .orElse(true);
        return new Change(
                author,
                isMember,
                new Who(entry.author().id(), entry.author().name()),
                annotation.project().reference(links),
                annotation.anchor().place(),
                subject(annotation),
                new Comment(entry.id(), entry.body()));
    }

    private Author authorOf(Annotation annotation) {
        Actor author = annotation.author();
        return author.person()
                .map(person -> person.asAuthor(links))
                .orElseGet(() -> Author.unreachable(author.id(), author.name()));
    }

    private Subject subject(Annotation annotation) {
        return new Subject(
                annotation.id(),
                annotation.sequence(),
                annotation.text(),
                links.annotation(annotation.id()),
                annotation.thumbnailUrl(links));
    }

    /** The latest reply by someone other than the author, since the last reopen. */
    private static @Nullable Reply replyToShow(Annotation annotation) {
        String authorId = annotation.author().id();
        return Entry.newestFirst(annotation).stream()
                .takeWhile(entry -> entry.action() != Action.REOPENED)
                .filter(entry ->
                        entry.action() == Action.COMMENT && !entry.author().id().equals(authorId))
                .findFirst()
                .map(entry -> new Reply(entry.id(), entry.body(), entry.author().name()))
                .orElse(null);
    }
}

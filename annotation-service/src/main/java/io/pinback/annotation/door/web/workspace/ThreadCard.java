package io.pinback.annotation.door.web.workspace;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.review.anchor.Anchor;
import io.pinback.annotation.review.thread.Action;
import io.pinback.annotation.review.thread.AnnotationView;
import io.pinback.annotation.review.thread.CommentView;
import io.pinback.annotation.review.thread.ThreadView;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A thread as one person sees it. The number is its pin's. It only hides controls: the operations check permission. */
public record ThreadCard(long number, AnnotationView annotation, List<Message> messages) {
    /** The annotation's own text, or an entry. Its path takes edits, and deletions under {@code /delete}. */
    public record Message(
            String key,
            String path,
            String author,
            boolean byAgent,
            Action action,
            @Nullable String text,
            Instant time,
            boolean mayEdit,
            boolean mayDelete) {
        public String icon() {
            return action == Action.RESOLVED ? "check" : "reopen";
        }
    }

    public record CodeLine(int number, String text, boolean marked) {}

    static ThreadCard of(long number, ThreadView thread, Caller viewer, boolean mayDeleteAny) {
        AnnotationView annotation = thread.annotation();
        String path = "/annotations/" + annotation.id();
        boolean isOwn = annotation.authorId().equals(viewer.actorId());
        var opening = new Message(
                "annotation-" + annotation.id(),
                path,
                annotation.authorName(),
                isAgent(annotation.authorId()),
                Action.COMMENT,
                annotation.comment(),
                annotation.createdAt(),
                isOwn,
                isOwn || mayDeleteAny);
        Stream<Message> entries = thread.comments().stream()
                .map(entry -> new Message(
                        "entry-" + entry.id(),
                        path + "/replies/" + entry.id(),
                        entry.authorName(),
                        isAgent(entry.authorId()),
                        entry.action(),
                        entry.body(),
                        entry.createdAt(),
                        isOwnReply(entry, viewer),
                        isOwnReply(entry, viewer)));
        return new ThreadCard(
                number, annotation, Stream.concat(Stream.of(opening), entries).toList());
    }

    /** Who synced a marker in its author's name, if that was someone else. */
    public @Nullable String syncedByAnother() {
        return annotation.authorId().equals(annotation.syncedById()) ? null : annotation.syncedByName();
    }

    public List<CodeLine> excerpt() {
        Anchor.InCode code = requireNonNull(annotation.code());
        List<String> lines = code.excerpt().stripIndent().lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(
                        i -> new CodeLine(code.excerptLine() + i, lines.get(i), code.excerptLine() + i == code.line()))
                .toList();
    }

    private static boolean isOwnReply(CommentView entry, Caller viewer) {
        return entry.action() == Action.COMMENT && entry.authorId().equals(viewer.actorId());
    }

    private static boolean isAgent(String actorId) {
        return actorId.startsWith("agent/");
    }
}

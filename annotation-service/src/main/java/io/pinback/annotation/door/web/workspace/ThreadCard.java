package io.pinback.annotation.door.web.workspace;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.notify.mention.TextPart;
import io.pinback.annotation.notify.subscription.ThreadState;
import io.pinback.annotation.review.anchor.Anchor;
import io.pinback.annotation.review.thread.Action;
import io.pinback.annotation.review.thread.AnnotationView;
import io.pinback.annotation.review.thread.CommentView;
import io.pinback.annotation.review.thread.ThreadView;
import io.pinback.annotation.review.thread.Threads;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A thread as one person sees it. The number is its pin's. It only hides controls: the operations check permission. */
public record ThreadCard(long number, AnnotationView annotation, List<Message> messages, ThreadState subscription) {
    /** The person who looks, with their choices by annotation id, and the names of the mentioned by address. */
    record Reader(
            Caller caller, boolean mayDeleteAny, Map<Long, ThreadState> subscriptions, Map<String, String> names) {
        private List<TextPart> partsOf(@Nullable String text) {
            return text == null ? List.of() : TextPart.of(text, names);
        }
    }

    /** The annotation's own text, or an entry. Its path takes edits, and deletions under {@code /delete}. */
    public record Message(
            String key,
            String path,
            String author,
            boolean byAgent,
            Action action,
            @Nullable String text,
            List<TextPart> parts,
            boolean declines,
            Instant time,
            boolean mayEdit,
            boolean mayDelete) {
        public String icon() {
            if (action != Action.RESOLVED) {
                return "reopen";
            }
            return declines ? "minus" : "check";
        }
    }

    public record CodeLine(int number, String text, boolean marked) {}

    static ThreadCard of(long number, ThreadView thread, Reader reader) {
        Caller viewer = reader.caller();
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
                reader.partsOf(annotation.comment()),
                false,
                annotation.createdAt(),
                isOwn,
                isOwn || reader.mayDeleteAny());
        Stream<Message> entries = thread.comments().stream()
                .map(entry -> new Message(
                        "entry-" + entry.id(),
                        path + "/replies/" + entry.id(),
                        entry.authorName(),
                        isAgent(entry.authorId()),
                        entry.action(),
                        entry.body(),
                        reader.partsOf(entry.body()),
                        entry.outcome() == Threads.Outcome.WONT_FIX,
                        entry.createdAt(),
                        isOwnReply(entry, viewer),
                        isOwnReply(entry, viewer)));
        return new ThreadCard(
                number,
                annotation,
                Stream.concat(Stream.of(opening), entries).toList(),
                reader.subscriptions().getOrDefault(annotation.id(), ThreadState.DEFAULT));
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

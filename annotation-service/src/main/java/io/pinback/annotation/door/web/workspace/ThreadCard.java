package io.pinback.annotation.door.web.workspace;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.content.element.Element;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.notify.subscription.ThreadState;
import io.pinback.annotation.review.anchor.Anchor;
import io.pinback.annotation.review.anchor.CurrentPlacement;
import io.pinback.annotation.review.anchor.Surface;
import io.pinback.annotation.review.thread.Action;
import io.pinback.annotation.review.thread.AnnotationView;
import io.pinback.annotation.review.thread.CommentView;
import io.pinback.annotation.review.thread.ThreadView;
import io.pinback.annotation.review.thread.Threads;
import io.quarkus.qute.RawString;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A thread as one person sees it. It is carried if it was made on an older version than the one shown. */
public record ThreadCard(
        AnnotationView annotation,
        boolean isCarried,
        boolean isUnread,
        List<Element> elements,
        List<Message> messages,
        @Nullable String claimedBy,
        ThreadState subscription,
        boolean mayReply,
        boolean mayResolve) {
    /** The annotation's own text, or an entry. Its path takes edits, and deletions under {@code /delete}. */
    public record Message(
            String key,
            String path,
            String author,
            boolean byAgent,
            Action action,
            @Nullable String text,
            RawString html,
            List<CommentView.Attached> images,
            boolean declines,
            Instant time,
            boolean mayEdit,
            boolean mayDelete) {
        /** The byline says "closed as won’t fix" already. */
        public boolean showsText() {
            return text != null && !(declines && text.equals(Threads.Outcome.WONT_FIX.note()));
        }

        public String icon() {
            if (action != Action.RESOLVED) {
                return "reopen";
            }
            return declines ? "minus" : "check";
        }
    }

    public record CodeLine(int number, String text, boolean marked) {}

    static ThreadCard of(ThreadView thread, Surface shown, ThreadReader reader) {
        AnnotationView annotation = thread.annotation();
        String path = "/annotations/" + annotation.id();
        boolean isOwn = reader.mayChange(annotation.authorId());
        var opening = new Message(
                "annotation-" + annotation.id(),
                path,
                reader.shown(annotation.authorName()),
                isAgent(annotation.authorId()),
                Action.COMMENT,
                annotation.comment(),
                MessageHtml.of(reader.partsOf(annotation.comment(), annotation.authorId())),
                List.of(),
                false,
                annotation.createdAt(),
                isOwn,
                isOwn || reader.rights().deleteAny());
        Stream<Message> entries = thread.comments().stream()
                .map(entry -> new Message(
                        "entry-" + entry.id(),
                        path + "/replies/" + entry.id(),
                        reader.shown(entry.authorName()),
                        isAgent(entry.authorId()),
                        entry.action(),
                        entry.body(),
                        MessageHtml.of(reader.partsOf(entry.body(), entry.authorId())),
                        entry.images(),
                        entry.outcome() == Threads.Outcome.WONT_FIX,
                        entry.createdAt(),
                        isOwnReply(entry, reader),
                        isOwnReply(entry, reader)));
        return new ThreadCard(
                annotation,
                !annotation.surface().equals(shown),
                reader.unread().contains(annotation.id()),
                reader.caller() instanceof Caller.Guest ? List.of() : annotation.elements(),
                Stream.concat(Stream.of(opening), entries).toList(),
                annotation.claimedBy() == null ? null : reader.shown(annotation.claimedBy()),
                reader.subscriptions().getOrDefault(annotation.id(), ThreadState.DEFAULT),
                reader.rights().comment(),
                isOwn || reader.rights().resolveAny());
    }

    public Message opening() {
        return messages.get(0);
    }

    /** How many entries come before those that are shown. */
    public int earlier() {
        return Math.max(0, annotation.commentsCount() - (messages.size() - 1));
    }

    public Message last() {
        return messages.get(messages.size() - 1);
    }

    /** What became of its spot on the newest version, if that is worth a word. */
    public @Nullable String placement() {
        CurrentPlacement latest = annotation.latest();
        if (latest == null || !isCarried) {
            return null;
        }
        return switch (latest.match()) {
            case LOST -> "From an older version · not found here";
            case LIKELY -> "From an older version · probably here" + (latest.changed() ? ", and changed" : "");
            case EXACT -> "From an older version" + (latest.changed() ? " · changed" : "");
        };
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

    private static boolean isOwnReply(CommentView entry, ThreadReader reader) {
        return entry.action() == Action.COMMENT && reader.mayChange(entry.authorId());
    }

    private static boolean isAgent(String actorId) {
        return actorId.startsWith("agent/");
    }
}

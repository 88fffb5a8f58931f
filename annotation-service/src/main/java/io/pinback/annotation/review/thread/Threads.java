package io.pinback.annotation.review.thread;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.json.WireName;
import io.pinback.annotation.project.access.Permission;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;

/** Replying, resolving and reopening. Each entry commits together with its event. */
@ApplicationScoped
@Transactional
public class Threads {
    /** What an answer says became of the feedback. */
    public enum Outcome implements WireName {
        FIXED("Fixed"),
        WONT_FIX("Won't fix");

        private final String note;

        Outcome(String note) {
            this.note = note;
        }

        /** What an answer leaves as its resolution's note. */
        public String note() {
            return note;
        }
    }

    public enum ResolveOperation implements WireName {
        RESOLVED,
        ALREADY_RESOLVED
    }

    public record Replied(boolean success, CommentView comment) {}

    /** The comment is the resolution's entry: the new one, or the one that came first. */
    public record Resolved(
            boolean success, ResolveOperation operation, AnnotationView annotation, CommentView comment) {}

    public record Reopened(boolean success, AnnotationView annotation) {}

    private final AnnotationLookup lookup;
    private final ThreadChanges changes;
    private final Links links;

    Threads(AnnotationLookup lookup, ThreadChanges changes, Links links) {
        this.lookup = lookup;
        this.changes = changes;
        this.links = links;
    }

    public Replied reply(Caller caller, long id, @Nullable String body) {
        Annotation annotation = lookup.toChange(caller, Permission.COMMENT, id);
        return new Replied(true, report(annotation, annotation.reply(Actor.of(caller), Input.text("body", body))));
    }

    public Resolved resolve(Caller caller, long id, @Nullable String comment) {
        Annotation annotation = lookup.toChange(caller, Permission.RESOLVE, id);
        return resolve(caller, annotation, Input.optionalText("comment", comment), null);
    }

    /** Replies and resolves. If the annotation is resolved already it does neither, which makes a retry harmless. */
    public Resolved answer(Caller caller, long id, @Nullable String reply, @Nullable String outcome) {
        Annotation annotation = lookup.toChange(caller, Permission.RESOLVE, id);
        return answer(caller, annotation, Input.text("reply", reply), Input.choice("outcome", outcome, Outcome.class));
    }

    /** Like {@link #answer}, but where the thread is full, the reply becomes the resolution's note. */
    void answerEvenIfFull(Caller caller, long id, String reply, Outcome outcome) {
        Annotation annotation = lookup.toChange(caller, Permission.RESOLVE, id);
        String body = Input.text("reply", reply);
        if (ThreadLimits.hasRoomForReply(annotation)) {
            answer(caller, annotation, body, outcome);
        } else {
            resolve(caller, annotation, body, outcome);
        }
    }

    public Reopened reopen(Caller caller, long id, @Nullable String reason) {
        Annotation annotation = lookup.toChange(caller, Permission.RESOLVE, id);
        report(annotation, annotation.reopen(Actor.of(caller), Input.text("reason", reason)));
        return new Reopened(true, annotation.view(links));
    }

    public Replied editReply(Caller caller, long id, long commentId, @Nullable String body) {
        Annotation annotation = lookup.toChange(caller, Permission.COMMENT, id);
        Entry reply = ownReply(caller, annotation, commentId);
        String previous = requireNonNull(reply.body());
        reply.edit(body);
        annotation.countChange();
        changes.replyEdited(annotation, reply, previous);
        return new Replied(true, reply.view());
    }

    public void deleteReply(Caller caller, long id, long commentId) {
        Annotation annotation = lookup.toChange(caller, Permission.COMMENT, id);
        Entry reply = ownReply(caller, annotation, commentId);
        annotation.remove(reply);
        changes.replyDeleted(annotation, reply);
    }

    private Resolved answer(Caller caller, Annotation annotation, String reply, Outcome outcome) {
        if (!annotation.isResolved()) {
            report(annotation, annotation.reply(Actor.of(caller), reply));
        }
        return resolve(caller, annotation, outcome.note, outcome);
    }

    private Resolved resolve(Caller caller, Annotation annotation, @Nullable String note, @Nullable Outcome outcome) {
        if (annotation.isResolved()) {
            Entry earlier = Entry.newestFirst(annotation).stream()
                    .filter(entry -> entry.action() == Action.RESOLVED)
                    .findFirst()
                    .orElseThrow();
            return new Resolved(true, ResolveOperation.ALREADY_RESOLVED, annotation.view(links), earlier.view());
        }
        CommentView entry = report(annotation, annotation.resolve(Actor.of(caller), note, outcome));
        return new Resolved(true, ResolveOperation.RESOLVED, annotation.view(links), entry);
    }

    private CommentView report(Annotation annotation, Entry entry) {
        changes.added(annotation, entry);
        return entry.view();
    }

    private static Entry ownReply(Caller caller, Annotation annotation, long commentId) {
        Entry entry = Entry.<Entry>find("id = ?1 and annotationId = ?2", commentId, annotation.id())
                .firstResultOptional()
                .orElseThrow(() -> Refusal.notFound("comment", commentId));
        if (!entry.author().is(caller)) {
            throw Refusal.forbidden("Only its author can change a reply.");
        }
        if (entry.action() != Action.COMMENT) {
            throw Refusal.conflict("Resolutions and reopenings are the thread's record, and cannot be changed.");
        }
        return entry;
    }
}

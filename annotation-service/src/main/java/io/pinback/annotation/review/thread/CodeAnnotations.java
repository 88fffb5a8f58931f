package io.pinback.annotation.review.thread;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.review.anchor.Anchor;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a sync does to annotations in source code. The source decides there, so these ask for no more than the permission
 * to sync. Each step leaves the session empty, or thousands of them would each check all the earlier ones.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class CodeAnnotations {
    private final AnnotationLookup lookup;
    private final Annotations annotations;
    private final Threads threads;
    private final ThreadChanges changes;
    private final ThreadNumbers numbers;

    CodeAnnotations(
            AnnotationLookup lookup,
            Annotations annotations,
            Threads threads,
            ThreadChanges changes,
            ThreadNumbers numbers) {
        this.lookup = lookup;
        this.annotations = annotations;
        this.threads = threads;
        this.changes = changes;
        this.numbers = numbers;
    }

    /** The author must be known to be a member. Returns the annotation's id. */
    public long create(Caller caller, long authorId, Anchor.InCode anchor, String text) {
        var annotation = new Annotation(caller.projectId(), Actor.of(Caller.person(authorId)), anchor, text);
        annotation.recordSyncBy(Actor.of(caller));
        numbers.assign(annotation);
        annotation.persist();
        changes.created(annotation, Actor.of(caller));
        endStep();
        return annotation.id();
    }

    public void move(Caller caller, long id, Anchor.InCode anchor) {
        Annotation annotation = lookup.toChange(caller, Permission.SYNC_MARKERS, id);
        annotation.moveTo(anchor);
        changes.moved(annotation, caller.actorId());
        endStep();
    }

    public void reword(Caller caller, long id, String text) {
        Annotation annotation = lookup.toChange(caller, Permission.SYNC_MARKERS, id);
        String previous = annotation.text();
        annotation.edit(text);
        changes.edited(annotation, Actor.of(caller), previous);
        annotation.recordSyncBy(Actor.of(caller));
        endStep();
    }

    public void answer(Caller caller, long id, String reply, Threads.Outcome outcome) {
        threads.answerEvenIfFull(caller, id, reply, outcome);
        endStep();
    }

    public void resolve(Caller caller, long id, String note) {
        threads.resolve(caller, id, note);
        endStep();
    }

    public void delete(Caller caller, long id) {
        annotations.discard(lookup.toChange(caller, Permission.SYNC_MARKERS, id), caller);
        endStep();
    }

    /** Of these annotations, those in whose threads someone other than the caller has written. */
    public Set<Long> withOthersReplies(Caller caller, List<Long> ids) {
        Set<Long> found = Entry.of(ids).stream()
                .filter(entry -> !entry.author().is(caller))
                .map(entry -> entry.view().annotationId())
                .collect(Collectors.toSet());
        endStep();
        return found;
    }

    /** Of these annotations, those whose threads take no more replies. */
    public Set<Long> withFullThreads(List<Long> ids) {
        Set<Long> found =
                Annotation.<Annotation>list("id in ?1 and entryCount >= ?2", ids, ThreadLimits.MOST_REPLIES).stream()
                        .filter(annotation -> !ThreadLimits.hasRoomForReply(annotation))
                        .map(Annotation::id)
                        .collect(Collectors.toSet());
        endStep();
        return found;
    }

    private static void endStep() {
        Annotation.flush();
        Annotation.getEntityManager().clear();
    }
}

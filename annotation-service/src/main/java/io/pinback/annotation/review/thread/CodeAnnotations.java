package io.pinback.annotation.review.thread;

import io.pinback.annotation.identity.account.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/**
 * What a sync does to annotations in source code. The source decides there, so these ask for no more than access to
 * the project. Each step leaves the session empty, or thousands of them would each check all the earlier ones.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class CodeAnnotations {
    private final AnnotationLookup lookup;
    private final Annotations annotations;
    private final Threads threads;

    CodeAnnotations(AnnotationLookup lookup, Annotations annotations, Threads threads) {
        this.lookup = lookup;
        this.annotations = annotations;
        this.threads = threads;
    }

    /** The author must be known to be a member. Returns the annotation's id. */
    public long create(long projectId, long authorId, Anchor.InCode anchor, String text) {
        var annotation = new Annotation(projectId, Actor.of(Caller.person(authorId)), anchor, text);
        annotation.persist();
        endStep();
        return annotation.id();
    }

    public void move(Caller caller, long id, Anchor.InCode anchor) {
        lookup.toChange(caller, id).moveTo(anchor);
        endStep();
    }

    public void reword(Caller caller, long id, String text) {
        lookup.toChange(caller, id).edit(text);
        endStep();
    }

    public void answer(Caller caller, long id, String reply, Threads.Outcome outcome) {
        threads.answer(caller, id, reply, outcome.wireName());
        endStep();
    }

    public void resolve(Caller caller, long id, String note) {
        threads.resolve(caller, id, note);
        endStep();
    }

    public void delete(Caller caller, long id) {
        annotations.discard(lookup.toChange(caller, id));
        endStep();
    }

    private static void endStep() {
        Annotation.flush();
        Annotation.getEntityManager().clear();
    }
}

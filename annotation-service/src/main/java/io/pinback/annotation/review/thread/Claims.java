package io.pinback.annotation.review.thread;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.project.access.Permission;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * Lets agents divide threads among themselves. A claim only stops others from claiming: they can still reply and
 * resolve.
 */
@ApplicationScoped
@Transactional
public class Claims {
    private static final int EXPIRED_AT_ONCE = 500;

    private final AnnotationLookup lookup;
    private final Event<QuietChange> changes;
    private final Links links;
    private final Jdbi jdbi;

    Claims(AnnotationLookup lookup, Event<QuietChange> changes, Links links, Jdbi jdbi) {
        this.lookup = lookup;
        this.changes = changes;
        this.links = links;
        this.jdbi = jdbi;
    }

    /** Takes the thread, or renews the caller's hold on it. */
    public Annotations.OneAnnotation claim(Caller caller, long id) {
        Annotation annotation = lookup.toChange(caller, Permission.RESOLVE, id);
        boolean isRenewal = annotation.claim().isPresent();
        annotation.claimFor(Actor.of(caller));
        if (!isRenewal) {
            report(QuietChange.Kind.CLAIMED, annotation, caller.actorId());
        }
        return new Annotations.OneAnnotation(annotation.view(links));
    }

    /** A thread that nobody holds stays as it is, which makes a retry harmless. */
    public void release(Caller caller, long id) {
        Annotation annotation = lookup.toChange(caller, Permission.RESOLVE, id);
        if (annotation.claim().isPresent()) {
            annotation.requireNoClaimByOtherThan(Actor.of(caller));
            annotation.endClaim();
            report(QuietChange.Kind.RELEASED, annotation, caller.actorId());
        }
    }

    /** An expired claim is already void. This only tells the feed's readers that the thread is free. */
    @Scheduled(every = "15s", delayed = "15s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void releaseExpired() {
        List<Long> ids = jdbi.withHandle(
                db -> db.select("""
                        select id from annotation where claimed_until <= now() limit ? for no key update skip locked
                        """, EXPIRED_AT_ONCE).mapTo(Long.class).list());
        if (ids.isEmpty()) {
            return;
        }
        for (Annotation annotation : Annotation.<Annotation>list(Annotation.WITH_CONTEXT + "where a.id in ?1", ids)) {
            annotation.endClaim();
            report(QuietChange.Kind.RELEASED, annotation, null);
        }
    }

    private void report(QuietChange.Kind kind, Annotation annotation, @Nullable String actorId) {
        changes.fire(new QuietChange(kind, annotation.view(links), actorId));
    }
}

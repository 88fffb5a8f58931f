package io.pinback.annotation.review.thread;

import io.pinback.annotation.content.screenshot.PageLocks;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.InProject;
import io.pinback.annotation.project.access.Permission;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** Finds one annotation for an operation, if the caller has the permission that it needs. */
@ApplicationScoped
class AnnotationLookup {
    private final Access access;
    private final Jdbi jdbi;
    private final PageLocks locks;

    AnnotationLookup(Access access, Jdbi jdbi, PageLocks locks) {
        this.access = access;
        this.jdbi = jdbi;
        this.locks = locks;
    }

    Annotation toRead(Caller caller, long id) {
        return find(caller, Permission.READ, id);
    }

    /**
     * Locks the page and the row, and only then reads it, so that of many callers at once each sees what the one before did. The
     * transaction must not have loaded the annotation earlier.
     */
    Annotation toChange(Caller caller, Permission permission, long id) {
        placeOf(id).ifPresent(locks::share);
        jdbi.useHandle(db -> db.execute("select from annotation where id = ? for no key update", id));
        return find(caller, permission, id);
    }

    private Optional<InProject> placeOf(long id) {
        return jdbi.withHandle(db -> db.select("""
                        select a.project_id, s.page_id from annotation a left join screenshot s on s.id = a.screenshot_id
                        where a.id = ?
                        """, id)
                .<InProject>map((row, context) -> row.getObject(2) == null
                        ? new InProject.Whole(row.getLong(1))
                        : new InProject.OnPage(row.getLong(1), row.getLong(2)))
                .findOne());
    }

    private Annotation find(Caller caller, Permission permission, long id) {
        Optional<Annotation> found = Annotation.<Annotation>find(Annotation.WITH_CONTEXT + "where a.id = ?1", id)
                .singleResultOptional();
        // Whoever may comment may also settle a thread of their own.
        boolean settlesOwn = permission == Permission.RESOLVE
                && found.filter(annotation -> annotation.author().is(caller)).isPresent();
        return access.require(caller, settlesOwn ? Permission.COMMENT : permission, found, "annotation", id);
    }
}

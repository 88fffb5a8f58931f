package io.pinback.annotation.review.thread;

import io.pinback.annotation.identity.account.Caller;
import io.pinback.annotation.platform.db.Sql;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.project.Access;
import jakarta.enterprise.context.ApplicationScoped;

/** Finds one annotation for an operation, if the caller may reach it. */
@ApplicationScoped
class AnnotationLookup {
    private final Access access;
    private final Sql sql;

    AnnotationLookup(Access access, Sql sql) {
        this.access = access;
        this.sql = sql;
    }

    Annotation toRead(Caller caller, long id) {
        return Annotation.<Annotation>find(Annotation.WITH_CONTEXT + "where a.id = ?1", id)
                .singleResultOptional()
                .filter(annotation ->
                        access.reaches(caller, annotation.project().id()))
                .orElseThrow(() -> Refusal.notFound("annotation", id));
    }

    /**
     * Locks the row and only then reads it, so that of many callers at once each sees what the one before did. The
     * transaction must not have loaded the annotation earlier.
     */
    Annotation toChange(Caller caller, long id) {
        sql.first("select 1 from annotation where id = ? for no key update", row -> true, id);
        return toRead(caller, id);
    }
}

package io.pinback.annotation.review.thread;

import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.review.anchor.Anchor;
import jakarta.enterprise.context.ApplicationScoped;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** A project's exact totals, from the counts that the database keeps as annotations change. */
@ApplicationScoped
class AnnotationCounts {
    /** The attributes by which annotations are counted. A null field does not filter. */
    record Sort(
            @Nullable Status status,
            @Nullable Viewport viewport,
            Anchor.@Nullable Type type,
            @Nullable Boolean needsReply) {}

    private static final String TOTAL = """
            select coalesce(sum(part), 0) from annotation_count
            where project_id = :project and status = coalesce(:status, status) and type = coalesce(:type, type)
              and viewport is not distinct from coalesce(:viewport, viewport)
              and needs_reply = coalesce(:needsReply, needs_reply)
            """;

    private final Jdbi jdbi;

    AnnotationCounts(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    long of(long projectId, Sort sort) {
        return jdbi.withHandle(db -> db.createQuery(TOTAL)
                .bind("project", projectId)
                .bindByType("status", sort.status(), Status.class)
                .bindByType("type", sort.type(), Anchor.Type.class)
                .bindByType("viewport", sort.viewport(), Viewport.class)
                .bind("needsReply", sort.needsReply())
                .mapTo(Long.class)
                .one());
    }
}

package io.pinback.annotation.review.feed;

import io.pinback.annotation.content.screenshot.Screenshots;
import io.pinback.annotation.content.screenshot.Versions;
import io.pinback.annotation.review.placement.Placements;
import io.pinback.annotation.review.thread.AnnotationView;
import io.pinback.annotation.review.thread.QuietChange;
import io.pinback.annotation.review.thread.ThreadChange;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Stores each change in the transaction that makes it, with one insert that waits for no other writer. */
@ApplicationScoped
class ChangeWriter {
    private final Jdbi jdbi;

    ChangeWriter(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    void threadChanged(@Observes ThreadChange change) {
        store(
                change.kind().eventType(),
                change.thread().annotation(),
                change.actor().id());
    }

    void changedQuietly(@Observes QuietChange change) {
        store("annotation." + change.kind().wireName(), change.annotation(), change.actorId());
    }

    void versionChanged(@Observes Versions.Changed version) {
        insert("screenshot.changed", version.projectId(), version.screenshotId(), null, null);
    }

    void placed(@Observes Placements.Placed placed) {
        versionChanged(new Versions.Changed(placed.projectId(), placed.screenshotId()));
    }

    void versionsDeleted(@Observes Screenshots.Deleting deleting) {
        deleting.screenshots().forEach(gone -> versionChanged(new Versions.Changed(gone.projectId(), gone.id())));
    }

    private void store(String type, AnnotationView annotation, @Nullable String actorId) {
        insert(type, annotation.projectId(), annotation.screenshotId(), annotation.id(), actorId);
    }

    private void insert(
            String type,
            long projectId,
            @Nullable Long screenshotId,
            @Nullable Long annotationId,
            @Nullable String actorId) {
        jdbi.useHandle(db -> db.createUpdate("""
                        insert into change (type, project_id, screenshot_id, page_id, annotation_id, actor_id)
                        values (:type, :project, :screenshot, (select page_id from screenshot where id = :screenshot),
                                :annotation, :actor)
                        """)
                .bind("type", type)
                .bind("project", projectId)
                .bind("screenshot", screenshotId)
                .bind("annotation", annotationId)
                .bind("actor", actorId)
                .execute());
    }
}

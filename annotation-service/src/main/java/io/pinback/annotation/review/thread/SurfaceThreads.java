package io.pinback.annotation.review.thread;

import io.pinback.annotation.content.screenshot.Screenshots;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.review.anchor.Surface;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** The threads of one surface: on an image oldest first, in code by file and line. Each query reads that surface alone. */
@ApplicationScoped
@Transactional
public class SurfaceThreads {
    /** The stamp changes whenever a thread does, so that a page can ask cheaply whether it is up to date. */
    public record Tally(long total, long open, String stamp) {}

    private record Scope(String from, String order, long id) {}

    private final Screenshots screenshots;
    private final Access access;
    private final AnnotationQueries queries;
    private final Jdbi jdbi;

    SurfaceThreads(Screenshots screenshots, Access access, AnnotationQueries queries, Jdbi jdbi) {
        this.screenshots = screenshots;
        this.access = access;
        this.queries = queries;
        this.jdbi = jdbi;
    }

    public Tally tally(Caller caller, Surface surface) {
        Scope scope = scope(caller, surface);
        return jdbi.withHandle(db ->
                db.select("""
                        select count(*) as total, count(*) filter (where status = 'OPEN') as open,
                               concat_ws('-', count(*), max(id), sum(sequence), sum(hashtext(path || line || excerpt))) as stamp
                        """ + scope.from(), scope.id()).mapTo(Tally.class).one());
    }

    public List<ThreadView> threads(Caller caller, Surface surface, Paging paging) {
        Scope scope = scope(caller, surface);
        List<Long> ids = jdbi.withHandle(db -> db.select(
                        "select id %s order by %s limit ? offset ?".formatted(scope.from(), scope.order()),
                        scope.id(),
                        paging.limit(),
                        paging.offset())
                .mapTo(Long.class)
                .list());
        return queries.withEntries(
                Annotation.<Annotation>list(Annotation.WITH_CONTEXT + "where a.id in ?1", ids).stream()
                        .sorted(Comparator.comparingInt(annotation -> ids.indexOf(annotation.id())))
                        .toList());
    }

    /** How many threads come before this one on its surface. */
    public long positionOf(Caller caller, AnnotationView annotation) {
        Scope scope = scope(caller, annotation.surface());
        return jdbi.withHandle(db -> db.select(
                                "select n - 1 from (select id, row_number() over (order by %s) n %s) ranked where id = ?"
                                        .formatted(scope.order(), scope.from()),
                                scope.id(),
                                annotation.id())
                        .mapTo(Long.class)
                        .findFirst())
                .orElseThrow(() -> Refusal.notFound("annotation", annotation.id()));
    }

    /** The project that the surface belongs to, if the caller may read it. */
    public long projectOf(Caller caller, Surface surface) {
        return surface.match(
                image -> screenshots
                        .find(caller, Permission.READ, image.screenshotId())
                        .projectId(),
                code -> {
                    access.require(caller, Permission.READ, code.projectId());
                    return code.projectId();
                });
    }

    private Scope scope(Caller caller, Surface surface) {
        long projectId = projectOf(caller, surface);
        return surface.match(
                image -> new Scope(
                        "from annotation where screenshot_id = ? and viewport = '%s'".formatted(image.viewport()),
                        "id",
                        image.screenshotId()),
                code -> new Scope(
                        "from annotation where project_id = ? and type = 'CODE'", "path, line, id", projectId));
    }
}

package io.pinback.annotation.review.thread;

import io.pinback.annotation.content.screenshot.Screenshots;
import io.pinback.annotation.identity.account.Caller;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.platform.db.Sql;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.project.Access;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;

/** The threads of one surface: on an image oldest first, in code by file and line. Each query reads that surface alone. */
@ApplicationScoped
@Transactional
public class Surfaces {
    /** The stamp changes whenever a thread does, so that a page can ask cheaply whether it is up to date. */
    public record Tally(long total, long open, String stamp) {}

    private record Scope(String from, String order, long id) {}

    private final Screenshots screenshots;
    private final Access access;
    private final AnnotationQueries feedback;
    private final Sql sql;

    Surfaces(Screenshots screenshots, Access access, AnnotationQueries feedback, Sql sql) {
        this.screenshots = screenshots;
        this.access = access;
        this.feedback = feedback;
        this.sql = sql;
    }

    public Tally tally(Caller caller, Surface surface) {
        Scope scope = scope(caller, surface);
        return sql.first(
                        """
                        select count(*), count(*) filter (where status = 'OPEN'),
                               concat_ws('-', count(*), max(id), sum(sequence), sum(hashtext(path || line || excerpt)))
                        """ + scope.from(),
                        row -> new Tally(row.getLong(1), row.getLong(2), row.getString(3)),
                        scope.id())
                .orElseThrow();
    }

    public List<ThreadView> threads(Caller caller, Surface surface, Paging paging) {
        Scope scope = scope(caller, surface);
        List<Long> ids = sql.list(
                "select id %s order by %s limit ? offset ?".formatted(scope.from(), scope.order()),
                row -> row.getLong(1),
                scope.id(),
                paging.limit(),
                paging.offset());
        return feedback.withEntries(
                Annotation.<Annotation>list(Annotation.WITH_CONTEXT + "where a.id in ?1", ids).stream()
                        .sorted(Comparator.comparingInt(annotation -> ids.indexOf(annotation.id())))
                        .toList());
    }

    /** How many threads come before this one on its surface. */
    public long positionOf(Caller caller, AnnotationView annotation) {
        Scope scope = scope(caller, Surface.under(annotation));
        return sql.first(
                        "select n - 1 from (select id, row_number() over (order by %s) n %s) ranked where id = ?"
                                .formatted(scope.order(), scope.from()),
                        row -> row.getLong(1),
                        scope.id(),
                        annotation.id())
                .orElseThrow(() -> Refusal.notFound("annotation", annotation.id()));
    }

    private Scope scope(Caller caller, Surface surface) {
        if (surface instanceof Surface.OfImage image) {
            return new Scope(
                    "from annotation where screenshot_id = ? and viewport = '%s'".formatted(image.viewport()),
                    "id",
                    screenshots.reachable(caller, image.screenshotId()).id());
        }
        long projectId = ((Surface.OfCode) surface).projectId();
        access.require(caller, projectId);
        return new Scope("from annotation where project_id = ? and type = 'CODE'", "path, line, id", projectId);
    }
}

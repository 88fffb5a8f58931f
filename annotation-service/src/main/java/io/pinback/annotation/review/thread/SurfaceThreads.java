package io.pinback.annotation.review.thread;

import io.pinback.annotation.content.screenshot.Screenshot;
import io.pinback.annotation.content.screenshot.Screenshots;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.InProject;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.review.anchor.Surface;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The threads of one surface: on an image oldest first, in code by file and line. Each query reads that surface alone. */
@ApplicationScoped
@Transactional
public class SurfaceThreads {
    /** The stamp changes whenever a thread does, so that a page can ask cheaply whether it is up to date. */
    public record Tally(long total, long open, String stamp) {}

    /** A spot is x, y, width and height in percent, with spaces between them. */
    public record OtherPin(
            long id,
            long number,
            String status,
            String text,
            long screenshotId,
            String spot,
            @Nullable Long latest,
            @Nullable String match,
            @Nullable String latestSpot) {
        public OtherPin saying(String shown) {
            return new OtherPin(id, number, status, shown, screenshotId, spot, latest, match, latestSpot);
        }
    }

    private static final int MOST_OTHER_PINS = 5_000;

    /** A thread of another version is shown on the newest while it is open, or if this version may be its fix. */
    private static final String ON_IMAGE = """
        from (select a.* from screenshot shown join annotation a on (a.screenshot_id = shown.id or a.latest_screenshot_id = shown.id)
              where shown.id = ? and a.viewport = '%s'
                and (a.screenshot_id = shown.id or a.status = 'OPEN' or exists (
                    select from entry where annotation_id = a.id and created_at > (
                        select max(created_at) from screenshot where page_id = shown.page_id and id < shown.id)))) annotation
        """;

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
                               concat_ws('-', count(*), max(id), sum(sequence), sum(hashtext(path || line || excerpt)),
                                         sum(hashtext(concat(id, claimed_by_id, latest_basis, latest_screenshot_id, md5(elements))))) as stamp
                        """ + scope.from(), scope.id()).mapTo(Tally.class).one());
    }

    public List<ThreadView> threads(Caller caller, Surface surface, Paging paging, ShownEntries shown) {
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
                        .toList(),
                shown::countIn);
    }

    /** Where the surface's threads are, but for those in that window. Their pins are shown too. */
    public List<OtherPin> pinsOutside(Caller caller, Surface.OfImage surface, Paging paging) {
        Scope scope = scope(caller, surface);
        return jdbi.withHandle(db -> db.select(
                        """
        select * from (select id, number, lower(status) as status, left(text, 80) as text, screenshot_id,
            concat_ws(' ', x_percent, y_percent, coalesce(width_percent, 0), coalesce(height_percent, 0)) as spot,
            latest_screenshot_id as latest, lower(latest_match) as match, row_number() over (order by id) as position,
            latest_x_percent || ' ' || concat_ws(' ', latest_y_percent, coalesce(latest_width_percent, 0),
                                                 coalesce(latest_height_percent, 0)) as latest_spot %s) pin
        where position <= ? or position > ? limit ?
        """.formatted(scope.from()),
                        scope.id(),
                        paging.offset(),
                        paging.offset() + (long) paging.limit(),
                        MOST_OTHER_PINS)
                .mapTo(OtherPin.class)
                .list());
    }

    /** How many threads come before this one, if the surface shows it. */
    public Optional<Long> positionOf(Caller caller, Surface surface, long annotationId) {
        Scope scope = scope(caller, surface);
        return jdbi.withHandle(db -> db.select(
                        "select n - 1 from (select id, row_number() over (order by %s) n %s) ranked where id = ?"
                                .formatted(scope.order(), scope.from()),
                        scope.id(),
                        annotationId)
                .mapTo(Long.class)
                .findFirst());
    }

    /** The project that the surface belongs to, if the caller may read it. */
    public long projectOf(Caller caller, Surface surface) {
        return placeOf(caller, surface).projectId();
    }

    /** What permissions on the surface are asked of, if the caller may read it. */
    public InProject placeOf(Caller caller, Surface surface) {
        return surface.match(
                image -> {
                    Screenshot screenshot = screenshots.find(caller, Permission.READ, image.screenshotId());
                    return new InProject.OnPage(
                            screenshot.projectId(), screenshot.page().id());
                },
                code -> {
                    access.require(caller, Permission.READ, code.projectId());
                    return new InProject.Whole(code.projectId());
                });
    }

    private Scope scope(Caller caller, Surface surface) {
        long projectId = projectOf(caller, surface);
        return surface.match(
                image -> new Scope(ON_IMAGE.formatted(image.viewport()), "id", image.screenshotId()),
                code -> new Scope(
                        "from annotation where project_id = ? and type = 'CODE'", "path, line, id", projectId));
    }
}

package io.pinback.annotation.review.presence;

import io.pinback.annotation.content.element.Element;
import io.pinback.annotation.content.element.PickedElements;
import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.content.screenshot.Image;
import io.pinback.annotation.content.screenshot.PageLocks;
import io.pinback.annotation.content.screenshot.Screenshot;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.InProject;
import io.pinback.annotation.project.access.Permission;
import io.pinback.annotation.review.anchor.Surface;
import io.pinback.annotation.review.thread.AnnotationQueries;
import io.pinback.annotation.review.thread.AnnotationView;
import io.pinback.annotation.review.thread.Pinning;
import io.pinback.annotation.review.thread.SurfaceThreads;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** One view for each member and project. It goes with the membership. */
@ApplicationScoped
@Transactional
public class CurrentViews {
    /** The view is null if the person has opened nothing. */
    public record OneView(@Nullable CurrentView view) {}

    /** The spot of a comment that is being written, and the elements that were chosen for it, if any were. */
    public record Draft(Spot spot, List<String> selectors) {}

    private final Access access;
    private final AnnotationQueries queries;
    private final Jdbi jdbi;
    private final SurfaceThreads surfaces;
    private final Pinning pinning;
    private final PageLocks locks;

    CurrentViews(
            Access access,
            AnnotationQueries queries,
            Jdbi jdbi,
            SurfaceThreads surfaces,
            Pinning pinning,
            PageLocks locks) {
        this.access = access;
        this.queries = queries;
        this.jdbi = jdbi;
        this.surfaces = surfaces;
        this.pinning = pinning;
        this.locks = locks;
    }

    public void record(Caller caller, Surface surface, @Nullable Long selected, @Nullable Draft draft) {
        InProject place = surfaces.placeOf(caller, surface);
        long projectId = place.projectId();
        if (selected != null && !queries.get(caller, selected).isShownOn(surface)) {
            throw Refusal.notFound("annotation", selected);
        }
        if (caller instanceof Caller.Guest) {
            // Guests' views are not stored, since only a member's agent can ask for one.
            return;
        }
        locks.share(place);
        jdbi.useHandle(db -> db.execute(
                """
                insert into current_view values (?, ?, ?, ?, ?, now(), ?)
                on conflict (person_id, project_id) do update
                set screenshot_id = excluded.screenshot_id, viewport = excluded.viewport,
                    annotation_id = excluded.annotation_id, seen_at = excluded.seen_at, elements = excluded.elements
                """,
                caller.self(),
                projectId,
                surface.image().map(Surface.OfImage::screenshotId).orElse(null),
                surface.image().map(Surface.OfImage::viewport).orElse(null),
                selected,
                draft == null ? null : pickedOn(surface, draft).toJson()));
    }

    /** The caller's view or, for an agent key, its creator's. With no project named, the latest in any. */
    public OneView of(Caller caller) {
        Optional<Long> project = caller.project();
        project.ifPresent(id -> access.require(caller, Permission.READ, id));
        return new OneView(jdbi.withHandle(db -> db.select("""
                        select v.project_id, g.id, g.name, s.id, s.version, v.viewport, v.annotation_id, v.seen_at,
                               greatest(0, extract(epoch from now() - v.seen_at))::bigint, v.elements
                        from current_view v
                        left join screenshot s on s.id = v.screenshot_id left join page g on g.id = s.page_id
                        where v.person_id = ? and v.project_id = coalesce(?, v.project_id)
                        order by v.seen_at desc limit 1
                        """, caller.onBehalfOf(), project.orElse(null))
                        .map((row, context) -> read(caller, row))
                        .findFirst())
                .orElse(null));
    }

    private PickedElements pickedOn(Surface surface, Draft draft) {
        return surface.image()
                .flatMap(shown -> Image.at(Screenshot.<Screenshot>findById(shown.screenshotId()), shown.viewport()))
                .filter(Image::isAttached)
                .map(image -> pinning.pick(image, draft.spot(), draft.selectors()))
                .orElse(PickedElements.NONE);
    }

    private CurrentView read(Caller caller, ResultSet row) throws SQLException {
        String viewport = row.getString(6);
        Long selected = row.getObject(7, Long.class);
        AnnotationView annotation = selected == null ? null : queries.get(caller, selected);
        List<Element> drafted =
                PickedElements.fromJson(row.getString("elements")).elements();
        List<Element> elements = drafted.isEmpty() && annotation != null ? annotation.elements() : drafted;
        return new CurrentView(
                row.getLong(1),
                row.getObject(2, Long.class),
                row.getString(3),
                row.getObject(4, Long.class),
                row.getObject(5, Integer.class),
                viewport == null ? null : Viewport.valueOf(viewport),
                annotation,
                elements.isEmpty() ? null : elements.get(0),
                elements,
                row.getTimestamp(8).toInstant(),
                row.getLong(9));
    }
}

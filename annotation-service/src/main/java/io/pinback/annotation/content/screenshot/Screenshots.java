package io.pinback.annotation.content.screenshot;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.platform.db.Criteria;
import io.pinback.annotation.platform.db.Pagination;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.InProject;
import io.pinback.annotation.project.access.Permission;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Finding, renaming and deleting screenshots. */
@ApplicationScoped
@Transactional
public class Screenshots {
    public record ScreenshotList(List<ScreenshotView> screenshots, Pagination pagination) {}

    public record OneScreenshot(ScreenshotView screenshot) {}

    /** A null field does not filter. */
    public record Filter(
            @Nullable Long pageId,
            @Nullable Long snapshotId,
            @Nullable String status) {}

    /** Fired inside the transaction, before the screenshots go, so that what is pinned to them can go first. */
    public record Deleting(List<Screenshot> screenshots, Caller by) {}

    private record Counts(long screenshotId, long total, long open) {}

    private final Access access;
    private final Links links;
    private final Jdbi jdbi;
    private final Event<Deleting> deleting;
    private final PageLocks locks;

    Screenshots(Access access, Links links, Jdbi jdbi, Event<Deleting> deleting, PageLocks locks) {
        this.access = access;
        this.links = links;
        this.jdbi = jdbi;
        this.deleting = deleting;
        this.locks = locks;
    }

    /** Newest first. */
    public ScreenshotList list(Caller caller, long projectId, Filter filter, Paging paging) {
        Long pageId = filter.pageId();
        if (pageId == null || !access.allows(caller, Permission.READ, new InProject.OnPage(projectId, pageId))) {
            access.require(caller, Permission.READ, projectId);
        }
        Criteria criteria = new Criteria()
                .and("s.projectId", projectId)
                .and("s.page.id", filter.pageId())
                .and("s.snapshotId", filter.snapshotId())
                .and(
                        "s.status",
                        Input.optionalChoice("status", filter.status(), UploadStatus.class)
                                .orElse(null));
        List<Screenshot> found = paging.slice(Screenshot.<Screenshot>find(
                "from Screenshot s join fetch s.page" + criteria.where() + " order by s.id desc",
                criteria.arguments()));
        long total = Screenshot.count("from Screenshot s" + criteria.where(), criteria.arguments());
        return new ScreenshotList(views(found), paging.among(total));
    }

    public OneScreenshot get(Caller caller, long id) {
        return new OneScreenshot(
                views(List.of(find(caller, Permission.READ, id))).get(0));
    }

    public OneScreenshot rename(Caller caller, long id, @Nullable String title) {
        toChange(caller, Permission.RENAME_CONTENT, id).rename(title);
        return get(caller, id);
    }

    /** Deletes everyone's annotations on it too. */
    public void delete(Caller caller, long id) {
        Screenshot screenshot = toChange(caller, Permission.DELETE_SCREENSHOT, id);
        screenshot.page().requireNoSlide();
        deleting.fire(new Deleting(List.of(screenshot), caller));
        screenshot.delete();
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public Screenshot find(Caller caller, Permission permission, long id) {
        Optional<Screenshot> found = Screenshot.<Screenshot>find(
                        "from Screenshot s join fetch s.page where s.id = ?1", id)
                .firstResultOptional();
        return access.require(caller, permission, found, "screenshot", id);
    }

    /** The screenshot, which keeps its images and maps until the transaction ends. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Screenshot toPinOn(Caller caller, long id) {
        locks.share(find(caller, Permission.COMMENT, id));
        return find(caller, Permission.COMMENT, id);
    }

    private Screenshot toChange(Caller caller, Permission permission, long id) {
        Page page = find(caller, permission, id).page();
        locks.hold(page.projectId(), page.id());
        return find(caller, permission, id);
    }

    private List<ScreenshotView> views(List<Screenshot> screenshots) {
        Map<Long, List<ImageView>> images = Image.of(screenshots).stream()
                .collect(Collectors.groupingBy(
                        image -> image.screenshot().id(), Collectors.mapping(Image::view, Collectors.toList())));
        Map<Long, Counts> counts = annotationCounts(screenshots);
        return screenshots.stream()
                .map(screenshot -> {
                    Counts count = counts.getOrDefault(screenshot.id(), new Counts(screenshot.id(), 0, 0));
                    return screenshot.view(
                            images.getOrDefault(screenshot.id(), List.of()), count.total(), count.open(), links);
                })
                .toList();
    }

    private Map<Long, Counts> annotationCounts(List<Screenshot> screenshots) {
        Object ids = screenshots.stream().mapToLong(Screenshot::id).toArray();
        List<Counts> counts =
                jdbi.withHandle(db -> db.select("""
                select screenshot_id, count(*) as total, count(*) filter (where status = 'OPEN') as open
                from annotation where screenshot_id = any (?) group by screenshot_id
                """, ids).mapTo(Counts.class).list());
        return counts.stream().collect(Collectors.toMap(Counts::screenshotId, Function.identity()));
    }
}

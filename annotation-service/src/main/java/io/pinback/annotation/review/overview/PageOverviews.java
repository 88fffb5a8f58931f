package io.pinback.annotation.review.overview;

import io.pinback.annotation.content.screenshot.ScreenshotView;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.identity.account.Caller;
import io.pinback.annotation.platform.db.Pagination;
import io.pinback.annotation.platform.db.Paging;
import io.pinback.annotation.platform.db.Sql;
import io.pinback.annotation.project.Access;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Pages and their versions at a glance. */
@ApplicationScoped
public class PageOverviews {
    private static final int RECENT_VERSIONS = 30;

    /** Open threads are counted over all versions. A page whose versions were all deleted has no latest one. */
    public record PageCard(
            long id,
            String name,
            long versions,
            long open,
            @Nullable Long latest,
            @Nullable Long cover,
            Instant changedAt) {}

    public record PageCards(List<PageCard> cards, Pagination pagination) {}

    public record Version(long id, int number, String title, long open, Instant createdAt) {}

    private final Access access;
    private final Sql sql;

    PageOverviews(Access access, Sql sql) {
        this.access = access;
        this.sql = sql;
    }

    /** By name. */
    public PageCards cards(Caller caller, long projectId, Paging paging) {
        access.require(caller, projectId);
        List<PageCard> cards = sql.list("""
                select p.id, p.name,
                       (select count(*) from screenshot where page_id = p.id),
                       (select coalesce(sum((select count(*) from annotation
                                             where screenshot_id = s.id and status = 'OPEN')), 0)
                        from screenshot s where page_id = p.id),
                       latest.id,
                       (select min(id) from image where screenshot_id = latest.id and status = 'READY'),
                       coalesce(latest.created_at, p.created_at)
                from (select * from page where project_id = ? order by name_key limit ? offset ?) p
                left join screenshot latest on latest.id = (select max(id) from screenshot where page_id = p.id)
                order by p.name_key
                """, PageOverviews::card, projectId, paging.limit(), paging.offset());
        long total = sql.first("select count(*) from page where project_id = ?", row -> row.getLong(1), projectId)
                .orElseThrow();
        return new PageCards(cards, paging.among(total));
    }

    /** The newest versions of the screenshot's page, with the screenshot itself however old it is. Newest first. */
    public List<Version> versionsBeside(Caller caller, ScreenshotView screenshot) {
        access.require(caller, screenshot.projectId());
        return sql.list(
                """
                select id, version, title,
                       (select count(*) from annotation where screenshot_id = s.id and status = 'OPEN'), created_at
                from ((select * from screenshot where page_id = ? order by id desc limit ?)
                      union select * from screenshot where id = ?) s
                order by id desc
                """,
                row -> new Version(
                        row.getLong(1),
                        row.getInt(2),
                        row.getString(3),
                        row.getLong(4),
                        row.getTimestamp(5).toInstant()),
                screenshot.pageId(),
                RECENT_VERSIONS,
                screenshot.id());
    }

    /** The id of the page's newest version that has arrived, if that came after this screenshot. */
    public Optional<Long> newestAfter(Caller caller, long screenshotId) {
        return sql.first("""
        select n.id, n.project_id from screenshot s, lateral (
            select id, project_id from screenshot
            where page_id = s.page_id and id > s.id and status = 'READY' order by id desc limit 1) n
        where s.id = ?
        """, row -> Map.entry(row.getLong(1), row.getLong(2)), screenshotId)
                .filter(found -> access.reaches(caller, found.getValue()))
                .map(Map.Entry::getKey);
    }

    public Map<Viewport, Long> openByViewport(Caller caller, ScreenshotView screenshot) {
        access.require(caller, screenshot.projectId());
        return sql
                .list(
                        "select viewport, count(*) from annotation where screenshot_id = ? and status = 'OPEN' group by 1",
                        row -> Map.entry(Viewport.valueOf(row.getString(1)), row.getLong(2)),
                        screenshot.id())
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static PageCard card(ResultSet row) throws SQLException {
        return new PageCard(
                row.getLong(1),
                row.getString(2),
                row.getLong(3),
                row.getLong(4),
                row.getObject(5, Long.class),
                row.getObject(6, Long.class),
                row.getTimestamp(7).toInstant());
    }
}

package io.pinback.annotation.review.placement;

import io.pinback.annotation.content.element.ElementMaps;
import io.pinback.annotation.content.screenshot.Screenshot;
import io.pinback.annotation.content.screenshot.Screenshots;
import io.pinback.annotation.content.screenshot.Versions;
import io.pinback.annotation.review.anchor.CurrentPlacement;
import io.pinback.annotation.review.change.ChangeKind;
import io.pinback.annotation.review.thread.Pinning;
import io.pinback.annotation.review.thread.ThreadChange;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.HashSet;
import java.util.Set;
import org.jdbi.v3.core.Jdbi;

/** Notes, in the transaction of each change that could move a placement, that its page needs another look. */
@ApplicationScoped
class PlacementRequests {
    private static final String HAS_OLDER_PINS = """
            select exists (select from annotation where following_page_id = :page
                           and screenshot_id < (select max(id) from screenshot where page_id = :page))
            """;

    private static final String PAGE_IF_NOT_NEWEST = """
            select page_id from screenshot s where id = ? and id < (select max(id) from screenshot where page_id = s.page_id)
            """;

    /** Fired once in a transaction. By its end, the set has all the pages that it requested. */
    record Requested(Set<Long> pageIds) {}

    private final Jdbi jdbi;
    private final TransactionSynchronizationRegistry transaction;
    private final Event<Requested> requested;

    PlacementRequests(Jdbi jdbi, TransactionSynchronizationRegistry transaction, Event<Requested> requested) {
        this.jdbi = jdbi;
        this.transaction = transaction;
        this.requested = requested;
    }

    void versionChanged(@Observes Versions.Changed version) {
        requestIfOlderPinsFollow(
                Screenshot.<Screenshot>findById(version.screenshotId()).page().id());
    }

    void mapReplaced(@Observes ElementMaps.Replaced map) {
        requestIfOlderPinsFollow(map.image().screenshot().page().id());
    }

    void versionsDeleted(@Observes Screenshots.Deleting deleting) {
        deleting.screenshots().stream().map(Screenshot::page).distinct().forEach(page -> request(page.id()));
    }

    void pinned(@Observes Pinning.Pinned pin) {
        requestIfNotNewest(pin.image().screenshot().id());
    }

    /** A thread that goes on is shown on the newest version, though its pin may have settled on an older one. */
    void catchUp(@Observes ThreadChange change) {
        CurrentPlacement latest = change.thread().annotation().latest();
        if (latest != null && (change.kind() == ChangeKind.COMMENT || change.kind() == ChangeKind.REOPENED)) {
            requestIfNotNewest(latest.screenshotId());
        }
    }

    private void requestIfOlderPinsFollow(long pageId) {
        if (jdbi.withHandle(db -> db.createQuery(HAS_OLDER_PINS)
                .bind("page", pageId)
                .mapTo(Boolean.class)
                .one())) {
            request(pageId);
        }
    }

    private void requestIfNotNewest(long screenshotId) {
        jdbi.withHandle(db -> db.select(PAGE_IF_NOT_NEWEST, screenshotId)
                        .mapTo(Long.class)
                        .findOne())
                .ifPresent(this::request);
    }

    private void request(long pageId) {
        jdbi.useHandle(db -> db.execute("select request_placement(?)", pageId));
        var pages = (Requested) transaction.getResource(Requested.class);
        if (pages == null) {
            pages = new Requested(new HashSet<>());
            transaction.putResource(Requested.class, pages);
            requested.fire(pages);
        }
        pages.pageIds().add(pageId);
    }
}

package io.pinback.annotation.review.approval;

import io.pinback.annotation.content.deck.DeckVersion;
import io.pinback.annotation.content.deck.DeckVersions;
import io.pinback.annotation.content.deck.ImageRequestView;
import io.pinback.annotation.content.deck.ImageRequests;
import io.pinback.annotation.content.snapshot.SnapshotView;
import io.pinback.annotation.content.snapshot.Snapshots;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.secret.Secrets;
import io.pinback.annotation.project.access.Access;
import io.pinback.annotation.project.access.Permission;
import io.pinback.decks.source.Finding;
import io.pinback.decks.source.Words;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Looks at a deck or a snapshot as it is now: its content, and what stands in its way. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class ReadinessChecks {
    private static final int LONGEST_QUOTE = 120;

    record Inspection(long projectId, String title, String hash, List<Obstacle> obstacles) {}

    record OpenThread(long id, long pageId, String pageName, String text) {
        Obstacle asBlocker(@Nullable Integer slide, String place) {
            return new Obstacle(
                    Finding.Severity.BLOCKER,
                    Obstacle.OPEN_THREAD,
                    slide,
                    null,
                    null,
                    "Open thread%s: %s".formatted(place, Words.line(text, LONGEST_QUOTE)),
                    id);
        }
    }

    private final Access access;
    private final DeckVersions decks;
    private final ImageRequests requests;
    private final Snapshots snapshots;
    private final Jdbi jdbi;

    ReadinessChecks(Access access, DeckVersions decks, ImageRequests requests, Snapshots snapshots, Jdbi jdbi) {
        this.access = access;
        this.decks = decks;
        this.requests = requests;
        this.snapshots = snapshots;
        this.jdbi = jdbi;
    }

    Inspection of(Caller caller, Permission permission, Approvable subject) {
        return switch (subject.kind()) {
            case DECK -> ofDeck(decks.newest(caller, permission, subject.id()));
            case SNAPSHOT -> ofSnapshot(caller, permission, snapshots.get(caller, subject.id()));
        };
    }

    /** Covers only the images that have arrived. */
    String hashOfSnapshot(long id) {
        List<String> images =
                jdbi.withHandle(db -> db.select("""
                select i.id || ':' || i.content_sha256 from screenshot s join image i on i.screenshot_id = s.id
                where s.snapshot_id = ? and i.status = 'READY' order by i.id
                """, id).mapTo(String.class).list());
        return Secrets.hash(String.join(" ", images));
    }

    private Inspection ofDeck(DeckVersion version) {
        List<ImageRequestView> images = requests.in(version);
        List<ImageRequestView> unfilled =
                images.stream().filter(request -> !request.filled()).toList();
        Map<Long, Integer> slideOfPage = decks.slidesOf(version).stream()
                .collect(Collectors.toMap(DeckVersions.StoredSlide::pageId, DeckVersions.StoredSlide::position));
        List<Obstacle> obstacles = new ArrayList<>(
                decks.findingsOf(version).stream().map(Obstacle::of).toList());
        for (ImageRequestView request : unfilled) {
            obstacles.add(new Obstacle(
                    Finding.Severity.BLOCKER,
                    "image_request",
                    request.slide(),
                    null,
                    request.source(),
                    "Image wanted: " + request.hint(),
                    request.annotationId()));
        }
        for (OpenThread thread : openThreads("p.deck_id = ?", version.deck())) {
            Integer slide = slideOfPage.get(thread.pageId());
            if (unfilled.stream().noneMatch(request -> Objects.equals(request.annotationId(), thread.id()))) {
                obstacles.add(thread.asBlocker(slide, slide == null ? " on a slide that was removed" : ""));
            }
        }
        String given = images.stream()
                .filter(ImageRequestView::filled)
                .map(request -> " " + request.id() + ":" + request.sha256())
                .collect(Collectors.joining());
        return new Inspection(
                version.projectId(),
                "%s, version %d".formatted(version.outline().title(), version.number()),
                Secrets.hash(version.contentHash() + given),
                obstacles);
    }

    /** Open pins on earlier versions of its pages are shown on its screenshots, and so they count. */
    private Inspection ofSnapshot(Caller caller, Permission permission, SnapshotView snapshot) {
        long id = snapshot.snapshotId();
        access.require(caller, permission, snapshot.projectId());
        List<Obstacle> obstacles = new ArrayList<>();
        if (snapshot.entries().isEmpty()) {
            obstacles.add(missing("The snapshot has no screenshots."));
        }
        snapshot.entries().stream()
                .filter(entry -> !entry.attached())
                .forEach(entry -> obstacles.add(missing("The %s image of %s has not arrived."
                        .formatted(entry.viewport().wireName(), entry.page()))));
        openThreads(
                        "s.id <= (select max(id) from screenshot where page_id = p.id and snapshot_id = ?) and p.id in (select page_id from screenshot where snapshot_id = ?)",
                        id,
                        id)
                .forEach(thread -> obstacles.add(thread.asBlocker(null, " on " + thread.pageName())));
        return new Inspection(
                snapshot.projectId(), "Commit " + snapshot.gitCommit().substring(0, 7), hashOfSnapshot(id), obstacles);
    }

    private List<OpenThread> openThreads(String condition, Object... arguments) {
        return jdbi.withHandle(db -> db.select("""
                select a.id, p.id as page_id, p.name as page_name, a.text
                from page p join screenshot s on s.page_id = p.id join annotation a on a.screenshot_id = s.id
                where a.status = 'OPEN' and %s order by a.id
                """.formatted(condition), arguments)
                .mapTo(OpenThread.class)
                .list());
    }

    private static Obstacle missing(String message) {
        return new Obstacle(Finding.Severity.BLOCKER, "missing_image", null, null, null, message, null);
    }
}

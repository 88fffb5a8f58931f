package io.pinback.annotation.review.placement;

import io.pinback.annotation.content.element.ElementMaps;
import io.pinback.annotation.content.element.PickedElements;
import io.pinback.annotation.content.imaging.Pictures;
import io.pinback.annotation.content.imaging.Spot;
import io.pinback.annotation.content.screenshot.ImageFiles;
import io.pinback.annotation.content.screenshot.PageLocks;
import io.pinback.annotation.project.access.InProject;
import io.pinback.annotation.review.anchor.CurrentPlacement;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import java.awt.Dimension;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.Nested;
import org.jspecify.annotations.Nullable;

/** Brings the placements of one page up to date. Images are compared outside any transaction. */
@ApplicationScoped
public class Placements {
    /** Two grids of this size take 96 MB. Larger images are compared at half their size. */
    private static final long MOST_PIXELS = 24_000_000;

    /**
     * The versions that pin {@code a} can be on. With a join, or a comparison outside the subquery, Postgres would read
     * and sort them all to find the newest.
     */
    private static final String VERSIONS = """
            from screenshot s where s.page_id = :page
              and (select status = 'READY' from image where screenshot_id = s.id and viewport = a.viewport)
            """;

    /** The newest image at each viewport that has pins to place. */
    private static final String WITH_NEWEST = """
            with newest as materialized (
                select i.* from (select distinct viewport from annotation where following_page_id = :page) a,
                lateral (select * from image
                         where screenshot_id = (select id %s order by id desc limit 1) and viewport = a.viewport limit 1) i)
            """.formatted(VERSIONS);

    /**
     * A resolved pin stops following its page once a version from after its last entry shows its spot changed. If the
     * spot looks the same, the fix may be still to come, so it follows for three such versions. It settles only when
     * there is a newer version than its own latest, whose element map may arrive until then.
     */
    private static final String SETTLE = WITH_NEWEST + """
            update annotation a set following_page_id = null from newest
            where a.following_page_id = :page and a.status = 'RESOLVED'
              and a.viewport = newest.viewport and a.latest_screenshot_id < newest.screenshot_id
              and (select max(created_at) from entry where annotation_id = a.id) < (
                  select created_at %s and id <= a.latest_screenshot_id
                  order by id desc offset case when a.latest_changed then 0 else 2 end limit 1)
            """.formatted(VERSIONS);

    /** All that a placement depends on. One whose basis still holds is not worked out again. */
    private static final String STALE = WITH_NEWEST + """
            select * from (
                select a.id, a.x_percent, a.y_percent, a.width_percent, a.height_percent, a.elements,
                       a.status, a.latest_basis, own.id as own_id, own.screenshot_id as own_screenshot_id,
                       own.width as own_width, own.height as own_height, newest.id as newest_id,
                       newest.screenshot_id as newest_screenshot_id, newest.width as newest_width, newest.height as newest_height,
                       md5(concat_ws('/', a.x_percent, a.y_percent, a.width_percent, a.height_percent, a.elements, newest.id,
                           (select string_agg(id::text, ' ' order by id) from element_map
                            where image_id in (own.id, newest.id)))) as basis
                from annotation a join newest on newest.viewport = a.viewport and newest.screenshot_id > a.screenshot_id,
                lateral (select * from image where screenshot_id = a.screenshot_id and viewport = a.viewport limit 1) own
                where a.following_page_id = :page) pin
            where basis is distinct from latest_basis order by newest_id, own_id desc, status, id
            """;

    /** It does nothing if the pin has moved meanwhile, or the version was deleted or overtaken: another run sees to those. */
    private static final String STORE = """
            update annotation set latest_screenshot_id = :screenshot, latest_match = :match, latest_changed = :changed,
                   latest_x_percent = :x, latest_y_percent = :y, latest_width_percent = :width,
                   latest_height_percent = :height, latest_basis = :basis
            where id = :id and x_percent = :ownX and y_percent = :ownY
              and coalesce(latest_screenshot_id, 0) <= :screenshot and exists (select from screenshot where id = :screenshot)
            """;

    /** Fired once annotations have been carried to this version. */
    public record Placed(long projectId, long screenshotId) {}

    record StoredImage(long id, long screenshotId, int width, int height) {}

    record Pin(
            long id,
            @Nested Spot spot,
            @Nullable String elements,
            String basis,
            @Nested("own") StoredImage own,
            @Nested("newest") StoredImage newest) {}

    private final Pictures pictures;
    private final ImageFiles files;
    private final ElementMaps maps;
    private final Jdbi jdbi;
    private final Event<Placed> placed;
    private final PageLocks locks;

    Placements(
            Pictures pictures, ImageFiles files, ElementMaps maps, Jdbi jdbi, Event<Placed> placed, PageLocks locks) {
        this.pictures = pictures;
        this.files = files;
        this.maps = maps;
        this.jdbi = jdbi;
        this.placed = placed;
        this.locks = locks;
    }

    /** Returns false if the turn ended first. Each turn places at least one pin, and decodes each image once. */
    boolean update(long projectId, long pageId, PlacementTurn turn) {
        var page = new InProject.OnPage(projectId, pageId);
        settle(page);
        List<Pin> stale = jdbi.withHandle(db ->
                db.createQuery(STALE).bind("page", pageId).mapTo(Pin.class).list());
        for (List<Pin> toOneImage : grouped(stale, Pin::newest)) {
            int step = toOneImage.stream().anyMatch(pin -> isLarge(pin.own()) || isLarge(pin.newest())) ? 2 : 1;
            VersionPair.Version newest = open(toOneImage.get(0).newest(), step);
            for (List<Pin> pins : grouped(toOneImage, Pin::own)) {
                if (turn.isOver() || !carry(page, pins, newest, turn)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void settle(InProject.OnPage page) {
        QuarkusTransaction.joiningExisting().run(() -> {
            locks.hold(page.projectId(), page.pageId());
            jdbi.useHandle(
                    db -> db.createUpdate(SETTLE).bind("page", page.pageId()).execute());
        });
    }

    /** The pins are of one image. Each is stored by itself, so that no thread waits for the others' sake. */
    private boolean carry(InProject.OnPage page, List<Pin> pins, VersionPair.Version newest, PlacementTurn turn) {
        var pair = new VersionPair(open(pins.get(0).own(), newest.grid().step()), newest);
        Iterator<Pin> left = pins.iterator();
        do {
            Pin pin = left.next();
            CurrentPlacement latest = pair.place(pin.spot(), PickedElements.fromJson(pin.elements()));
            QuarkusTransaction.joiningExisting().run(() -> {
                locks.share(page);
                store(pin, latest);
            });
            turn.pinPlaced();
        } while (left.hasNext() && !turn.isOver());
        placed.fire(new Placed(page.projectId(), newest.screenshotId()));
        return !left.hasNext();
    }

    private void store(Pin pin, CurrentPlacement latest) {
        Optional<Spot> spot = Optional.ofNullable(latest.coordinates());
        jdbi.useHandle(db -> db.createUpdate(STORE)
                .bind("screenshot", latest.screenshotId())
                .bind("match", latest.match())
                .bind("changed", latest.changed())
                .bind("x", spot.map(Spot::xPercent).orElse(null))
                .bind("y", spot.map(Spot::yPercent).orElse(null))
                .bind("width", spot.map(Spot::widthPercent).orElse(null))
                .bind("height", spot.map(Spot::heightPercent).orElse(null))
                .bind("basis", pin.basis())
                .bind("id", pin.id())
                .bind("ownX", pin.spot().xPercent())
                .bind("ownY", pin.spot().yPercent())
                .execute());
    }

    private VersionPair.Version open(StoredImage image, int step) {
        return new VersionPair.Version(
                image.screenshotId(),
                new Dimension(image.width(), image.height()),
                pictures.grid(files.original(image.id()), step),
                new ElementIndex(maps.of(image.id())));
    }

    private static boolean isLarge(StoredImage image) {
        return (long) image.width() * image.height() > MOST_PIXELS;
    }

    private static Collection<List<Pin>> grouped(List<Pin> pins, Function<Pin, StoredImage> image) {
        return pins.stream()
                .collect(Collectors.groupingBy(image, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}

package io.pinback.annotation.review.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pinback.annotation.content.imaging.ImageFile;
import io.pinback.annotation.content.imaging.Pictures;
import io.pinback.annotation.content.imaging.PixelGrid;
import io.pinback.annotation.content.screenshot.UploadTarget;
import io.pinback.annotation.content.upload.Uploaded;
import io.pinback.annotation.content.upload.Uploads;
import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.platform.db.PreparedChange;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestImages;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Counts the work of an upload and its placement, on a page that gets a pin and a resolution with each version. */
@QuarkusTest
class PlacementGrowthTest {
    private static final byte[] IMAGE = TestImages.png(64, 48);

    @Inject
    Uploads uploads;

    @Inject
    Placements placements;

    private final AtomicInteger decodes = new AtomicInteger();

    private record Work(int decodes, long rowsRead, long rowsWritten) {}

    @Test
    void anUploadAfter500VersionsDoesTheWorkOfOneAfter5() {
        Thread test = Thread.currentThread();
        QuarkusMock.installMockForType(
                new Pictures() {
                    @Override
                    public PixelGrid grid(ImageFile source, int step) {
                        decodes.addAndGet(Thread.currentThread().equals(test) ? 1 : 0);
                        return super.grid(source, step);
                    }
                },
                Pictures.class);

        Work young = uploadAfter(5);
        Work old = uploadAfter(500);

        assertThat(old.decodes())
                .as("the new image, the open pin's, and three resolved pins'")
                .isEqualTo(5);
        assertThat(old.decodes()).isEqualTo(young.decodes());
        assertThat(old.rowsWritten()).isPositive().isEqualTo(young.rowsWritten());
        assertThat(old.rowsRead())
                .isPositive()
                .isLessThanOrEqualTo(2 * young.rowsRead())
                .isLessThan(500);
    }

    /** The upload and its placement share one transaction here, whose rows Postgres counts. */
    private Work uploadAfter(int versions) {
        var team = new Team();
        team.pin(team.reviewer, "Still open: it’s 太小");
        long page = Client.idOf(team.owner.get("/screenshots/" + team.screenshot), "screenshot.page_id");
        addResolvedVersions(team, page, versions - 5);
        for (int version = 0; version < 4; version++) {
            long screenshot = Client.idOf(team.agent.upload(IMAGE, "title", "Next", "page", page), "screenshot_id");
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> Rows.select("select 1 from job where kind = 'placement' and key = ?::text", page)
                            .isEmpty());
            String thread = team.pin(team.reviewer, screenshot, "comment", "Café", "x_percent", 50, "y_percent", 50);
            team.agent.post(thread + "/resolve").statusCode(200);
        }
        Rows.change("analyze annotation, entry, screenshot, image");
        PreparedChange<Uploaded> upload = uploads.prepare(
                Caller.person(team.owner.id()).naming(team.project),
                UploadTarget.onPage("Last", String.valueOf(page)),
                null,
                () -> IMAGE,
                null);
        decodes.set(0);
        return QuarkusTransaction.requiringNew().call(() -> {
            // The tests' tables are so small that Postgres would rather read them whole, and may have kept such plans.
            Rows.change("set local enable_seqscan = off");
            Rows.change("discard plans");
            List<Long> before = rowsReadAndWritten();
            upload.change().call();
            placements.update(team.project, page, new PlacementTurn(() -> false));
            List<Long> after = rowsReadAndWritten();
            return new Work(decodes.get(), after.get(0) - before.get(0), after.get(1) - before.get(1));
        });
    }

    /** Each has a resolved pin that a later version has shown changed. Their images have no files, so none can be decoded. */
    private static void addResolvedVersions(Team team, long page, int count) {
        Rows.change("""
                with version as (
                    insert into screenshot (project_id, page_id, title, version, status, created_at)
                    select ?, ?, 'Old', n, 'READY', now() - interval '1 hour' from generate_series(1, ?) n returning *),
                image as (
                    insert into image (screenshot_id, viewport, status, format, width, height)
                    select id, 'DESKTOP', 'READY', 'PNG', 64, 48 from version),
                pin as (
                    insert into annotation (project_id, person_id, text, status, type, screenshot_id, viewport, x_percent,
                                            y_percent, entry_count, latest_screenshot_id, latest_match, latest_changed, number)
                    select project_id, ?, 'Old', 'RESOLVED', 'POINT', id, 'DESKTOP', 50, 50, 1, next, 'LOST', true, version
                    from (select *, lead(id) over (order by id) as next from version) v where next is not null
                    returning id, person_id)
                insert into entry (annotation_id, person_id, action, created_at)
                select id, person_id, 'RESOLVED', now() - interval '2 hours' from pin
                """, team.project, page, count, team.reviewer.id());
    }

    private static List<Long> rowsReadAndWritten() {
        return Rows.select("""
                        select unnest(array[sum(seq_tup_read + coalesce(idx_tup_fetch, 0)), sum(n_tup_ins + n_tup_upd + n_tup_del)])
                        from pg_stat_xact_user_tables
                        """).stream().map(Long::valueOf).toList();
    }
}

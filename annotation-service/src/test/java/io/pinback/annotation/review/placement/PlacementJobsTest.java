package io.pinback.annotation.review.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import io.pinback.annotation.content.imaging.ImageFile;
import io.pinback.annotation.content.imaging.Pictures;
import io.pinback.annotation.content.imaging.PixelGrid;
import io.pinback.annotation.platform.jobs.JobQueue;
import io.pinback.annotation.support.Client;
import io.pinback.annotation.support.Rows;
import io.pinback.annotation.support.Team;
import io.pinback.annotation.support.TestImages;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Jobs are put straight into the table, as a replica that has stopped leaves them, and each decode waits to be let through. */
@QuarkusTest
class PlacementJobsTest {
    private static final byte[] IMAGE = TestImages.png(64, 48);
    private static final int ALL = 1_000_000;

    @Inject
    JobQueue jobs;

    @Inject
    MeterRegistry meters;

    private final Semaphore decodes = new Semaphore(0);

    @AfterEach
    void letTheWorkerGoOn() {
        decodes.release(ALL);
    }

    @Test
    void theLeaseIsRenewedDuringALongDecodeAndTheAgeIsExported() {
        long page = pageWithPinsOn(1, new Team(), "Slow");
        startOn(List.of(page));

        Rows.change("""
                update job set due_at = now() + interval '1 second', first_due_at = now() - interval '1 hour'
                where kind = 'placement' and key = ?::text
                """, page);

        patiently()
                .until(() -> !Rows.select(
                                "select 1 from job where kind = 'placement' and key = ?::text and due_at > now() + interval '15 seconds'",
                                page)
                        .isEmpty());
        patiently().until(() -> oldestSeconds() >= 3600);
        assertThat(meters.get("pinback.jobs.waiting")
                        .tag("kind", "placement")
                        .gauge()
                        .value())
                .isPositive();
        decodes.release(ALL);
        patiently().until(() -> unplacedOn(page) == 0 && oldestSeconds() < 3600);
    }

    @Test
    void aProjectWithManyPagesGetsOneTurnBeforeTheNextProject() {
        var busy = new Team();
        List<Long> pages = IntStream.range(0, 4)
                .mapToObj(n -> pageWithPinsOn(1, busy, "Page " + n))
                .toList();
        long other = pageWithPinsOn(1, new Team(), "Other");
        forgetPlacementsOn(other);
        startOn(pages);
        enqueue(other);

        decodes.release(4);

        patiently().until(() -> unplacedOn(other) == 0);
        assertThat(pages).filteredOn(page -> unplacedOn(page) > 0).hasSize(3);
        decodes.release(ALL);
        patiently().until(() -> pages.stream().allMatch(page -> unplacedOn(page) == 0));
    }

    @Test
    void aPageWithMuchToDoGivesWayAndGoesOnLater() {
        long busy = pageWithPinsOn(12, new Team(), "Busy");
        long other = pageWithPinsOn(1, new Team(), "Other");
        forgetPlacementsOn(other);
        startOn(List.of(busy));
        enqueue(other);

        // At this pace, the busy page needs several turns.
        patiently().pollInterval(Duration.ofMillis(400)).until(() -> {
            decodes.release();
            return unplacedOn(other) == 0;
        });

        assertThat(unplacedOn(busy)).isBetween(1, 11);
        decodes.release(ALL);
        patiently().until(() -> unplacedOn(busy) == 0);
    }

    /** That many versions with an open pin each, and one more. */
    private static long pageWithPinsOn(int versions, Team team, String name) {
        for (int version = 0; version < versions; version++) {
            long screenshot = Client.idOf(team.agent.upload(IMAGE, "title", name), "screenshot_id");
            team.pin(team.reviewer, screenshot, "comment", "It’s 太小", "x_percent", 50, "y_percent", 50);
        }
        long page = Client.idOf(team.agent.upload(IMAGE, "title", name), "page_id");
        patiently()
                .until(() -> Rows.select("select 1 from job where kind = 'placement' and key = ?::text", page)
                        .isEmpty());
        return page;
    }

    /** Returns once the worker waits for its first decode. */
    private void startOn(List<Long> pages) {
        QuarkusMock.installMockForType(
                new Pictures() {
                    @Override
                    public PixelGrid grid(ImageFile source, int step) {
                        decodes.acquireUninterruptibly();
                        return super.grid(source, step);
                    }
                },
                Pictures.class);
        pages.forEach(PlacementJobsTest::forgetPlacementsOn);
        pages.forEach(PlacementJobsTest::enqueue);
        jobs.wake("placement");
        patiently().until(decodes::hasQueuedThreads);
    }

    private static void forgetPlacementsOn(long page) {
        Rows.change(
                "update annotation set latest_screenshot_id = null, latest_basis = null where following_page_id = ?",
                page);
    }

    private static void enqueue(long page) {
        Rows.change("select request_placement(?)", page);
    }

    private static int unplacedOn(long page) {
        return Rows.select(
                        "select id from annotation where following_page_id = ? and latest_screenshot_id is null", page)
                .size();
    }

    private double oldestSeconds() {
        return meters.get("pinback.jobs.oldest.seconds")
                .tag("kind", "placement")
                .gauge()
                .value();
    }

    private static ConditionFactory patiently() {
        return await().atMost(Duration.ofSeconds(30));
    }
}

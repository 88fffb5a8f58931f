package io.pinback.system.benchmark;

import io.pinback.system.harness.Patience;
import io.pinback.system.harness.Sql;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** One window's backlog, timed from the window's close until its last batch is recorded as sent. */
record Drain(int digests, Duration took, Duration toFirstMail, String sampleMail) {

    /** With windows this short, one closes at whichever second the authors are made due. */
    static final String WINDOW = "PT1S";

    private static final String AUTHORS = """
            insert into author (id, version, email, name, time_zone, cadence, daily_at, replies, unsubscribe_url,
                                settings_url)
            select 'user/' || n, 1, 'reviewer' || n || '@example.test', 'Reviewer', 'Europe/Lisbon', 'hourly', '08:00',
                   true, '%2$s/unsubscribe/%3$s', '%2$s/settings'
            from generate_series(1, %1$s) n""";

    /** The authors take turns, so that no author's items lie together. */
    private static final String ITEMS = """
            insert into item (event_id, annotation_id, sequence, kind, recipient_id, recipient_version, happened_at,
                              received_at, actor_id, actor_name, project_id, project_name, project_url, place_id,
                              place_name, place_detail, annotation_text, annotation_url, thumbnail_url, body, body_by)
            select gen_random_uuid(), n, 2, 'resolution', 'user/' || (n %% %1$s + 1), 1, now(), now(), 'agent/1',
                   'Build agent', 1, 'Shop', '%3$s/projects/1', 'screenshot/1', '/checkout', 'Version 3', '%5$s',
                   '%3$s/annotations/' || n, '%3$s/thumbnails/%4$s', '%6$s', 'Build agent'
            from generate_series(1, %1$s * %2$s) n""";

    static Drain of(Bench bench, int authors, int itemsEach, Duration smtpDelay) throws InterruptedException {
        Sql sql = bench.digestSql();
        fill(sql, authors, itemsEach);
        Arrivals arrivals = bench.smtp().expect(smtpDelay);
        Instant close = closeWindow(sql, authors);
        CpuUse cpu = new CpuUse(bench.stack());
        new Progress("Digests", authors).follow(arrivals::count);
        Patience.await("the last records").until(() -> sql.number("select count(*) from unsent_batches") == 0);
        cpu.report(authors, "digest");
        long end = sql.number("select (extract(epoch from max(finished_at)) * 1000)::bigint from batch");
        arrivals.verify(authors, itemsEach);
        Drain drain = new Drain(
                authors,
                Duration.between(close, Instant.ofEpochMilli(end)),
                Duration.between(close, arrivals.first()),
                arrivals.firstMail());
        Progress.say(Figure.format(
                "Each arrived once: %,.0f a second; %,d bytes in a mail, %,d in the database for each item",
                drain.perSecond(),
                drain.sampleMail().length(),
                sql.number("select pg_total_relation_size('item')") / authors / itemsEach));
        return drain;
    }

    double perSecond() {
        return 1000 / millisEach();
    }

    double millisEach() {
        return (double) took.toMillis() / digests;
    }

    /** Leaves the tables as Postgres would have them after an hour of intake. */
    private static void fill(Sql sql, int authors, int itemsEach) {
        Progress.say(Figure.format("Storing %,d authors with %d items each", authors, itemsEach));
        sql.run("delete from author");
        sql.run("truncate batch");
        sql.run("truncate item");
        sql.run(AUTHORS.formatted(authors, Workload.SITE, Workload.SECRET));
        sql.run(ITEMS.formatted(authors, itemsEach, Workload.SITE, Workload.SECRET, Workload.TEXT, Workload.REPLY));
        sql.run("vacuum analyze");
        sql.run("checkpoint");
    }

    private static Instant closeWindow(Sql sql, int authors) throws InterruptedException {
        Instant close = Instant.now().plusMillis(1500 + authors / 25).truncatedTo(ChronoUnit.SECONDS);
        sql.run("update author set due_at = '" + close + "'");
        sql.run("analyze author");
        Thread.sleep(Math.max(0, Duration.between(Instant.now(), close).toMillis()));
        return close;
    }
}

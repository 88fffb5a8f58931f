package io.pinback.system.benchmark;

import io.pinback.system.harness.Patience;
import io.pinback.system.harness.Progress;
import io.pinback.system.harness.Sql;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** One window's backlog, timed from the window's close until its last batch is recorded as sent. */
record Drain(int digests, Duration took, Duration toFirstMail, String sampleMail) {

    /** With windows this short, one closes at whichever second the recipients are made due. */
    static final String WINDOW = "PT1S";

    private static final String RECIPIENTS = """
            insert into recipient (id, version, email, name, time_zone, cadence, daily_at, replies, unsubscribe_url,
                                   settings_url)
            select 'user/' || n, 1, 'reviewer' || n || '@example.test', 'Reviewer', 'Europe/Lisbon', 'hourly', '08:00',
                   true, '%2$s/unsubscribe/%3$s', '%2$s/settings'
            from generate_series(1, %1$s) n""";

    /** The recipients take turns, so that nobody's items lie together. Event ids rise with time, as real ones do. */
    private static final String ITEMS = """
            insert into item (event_id, subject_id, sequence, kind, recipient_id, recipient_version, happened_at,
                              received_at, actor_id, actor_name, project_id, project_name, project_url, place_id,
                              place_name, place_detail, subject_text, subject_url, thumbnail_url, body, body_by,
                              subject_type)
            select (lpad(to_hex(n), 16, '0') || left(md5(n::text), 16))::uuid, n, 2, 'resolution',
                   'user/' || (n %% %1$s + 1), 1, now(), now(), 'agent/1',
                   'Build agent', 1, 'Shop', '%3$s/projects/1', 'screenshot/1', '/checkout', 'Version 3', '%5$s',
                   '%3$s/annotations/' || n, '%3$s/thumbnails/%4$s', '%6$s', 'Build agent', 'annotation'
            from generate_series(%7$s + 1, %7$s + %1$s * %2$s) n""";

    /** On tables that hold nothing else, and are as Postgres would have them after an hour of intake. */
    static Drain of(Bench bench, int recipients, int itemsEach, Duration smtpDelay) throws InterruptedException {
        Progress.say(Figure.format("Storing %,d recipients with %d items each", recipients, itemsEach));
        Sql sql = bench.digestSql();
        sql.run("truncate recipient");
        sql.run("truncate batch");
        sql.run("truncate item");
        sql.run(RECIPIENTS.formatted(recipients, Workload.SITE, Workload.SECRET));
        addItems(sql, recipients, itemsEach);
        sql.run("vacuum analyze");
        sql.run("checkpoint");
        Arrivals arrivals = bench.smtp().expect(smtpDelay);
        Instant close = makeDue(sql, recipients);
        sql.run("analyze recipient");
        Drain drain = timed(bench, recipients, itemsEach, arrivals, close);
        Progress.say(Figure.format(
                "%,d bytes in a mail, %,d in the database for each item",
                drain.sampleMail().length(),
                sql.number("select pg_total_relation_size('item')") / recipients / itemsEach));
        return drain;
    }

    /** The next window of the first so many recipients, with instant SMTP, on tables that nobody has tidied. */
    static Drain next(Bench bench, int recipients, int itemsEach) throws InterruptedException {
        Sql sql = bench.digestSql();
        addItems(sql, recipients, itemsEach);
        Arrivals arrivals = bench.smtp().expect(Duration.ZERO);
        return timed(bench, recipients, itemsEach, arrivals, makeDue(sql, recipients));
    }

    private static Drain timed(Bench bench, int recipients, int itemsEach, Arrivals arrivals, Instant close)
            throws InterruptedException {
        Sql sql = bench.digestSql();
        Thread.sleep(Math.max(0, Duration.between(Instant.now(), close).toMillis()));
        CpuUse cpu = new CpuUse(bench.stack());
        new Progress("Digests", recipients).follow(arrivals::count);
        Patience.await("the last records").until(() -> sql.number("select count(*) from unsent_batches") == 0);
        cpu.report(recipients, "digest");
        long end = sql.number("select (extract(epoch from max(finished_at)) * 1000)::bigint from batch");
        arrivals.verify(recipients, itemsEach);
        Drain drain = new Drain(
                recipients,
                Duration.between(close, Instant.ofEpochMilli(end)),
                Duration.between(close, arrivals.first()),
                arrivals.firstMail());
        Progress.say(Figure.format("Each arrived once: %,.0f a second", drain.perSecond()));
        return drain;
    }

    double perSecond() {
        return 1000 / millisEach();
    }

    double millisEach() {
        return (double) took.toMillis() / digests;
    }

    private static void addItems(Sql sql, int recipients, int itemsEach) {
        long last = sql.number("select coalesce(max(subject_id), 0) from item");
        sql.run(ITEMS.formatted(
                recipients, itemsEach, Workload.SITE, Workload.SECRET, Workload.TEXT, Workload.REPLY, last));
    }

    /** At a moment that leaves this statement time to finish. */
    private static Instant makeDue(Sql sql, int recipients) {
        Instant close = Instant.now().plusMillis(1500 + recipients / 25).truncatedTo(ChronoUnit.SECONDS);
        sql.run("update recipient set due_at = '%s' where substr(id, 6)::int <= %s".formatted(close, recipients));
        return close;
    }
}

package io.pinback.system.benchmark;

import static io.pinback.system.benchmark.Figure.format;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** How fast digest-service empties a window. A new replica first drains an untimed one, for the JIT compiler. */
record DrainRows(Bench bench) {

    private static final int CONNECTIONS = 32;
    private static final int ITEMS = 5;
    private static final int WARM_UP = 20_000;

    List<Figure> slowSmtp() throws InterruptedException {
        Duration delay = Duration.ofMillis(50);
        int digests = bench.scaled(20_000);
        startWarm();
        Drain drain = Drain.of(bench, digests, ITEMS, delay);
        double bare = new BareSmtpClient(bench.smtp(), drain.sampleMail()).rate(CONNECTIONS, digests / 4, delay);
        return List.of(Figure.share(format("Drain %,d digests, SMTP 50 ms", digests), drain.perSecond(), bare, 0.8));
    }

    List<Figure> instantSmtp() throws InterruptedException {
        int digests = bench.scaled(20_000);
        startWarm();
        Drain drain = Drain.of(bench, digests, ITEMS, Duration.ZERO);
        double mailer = new PlainMailer(bench, drain.sampleMail()).rate(CONNECTIONS, digests / 2);
        double rate = drain.perSecond();
        return List.of(
                Figure.share(format("Drain %,d digests, instant SMTP", digests), rate, mailer, 0.6),
                new Figure("The same, as a rate", format("%,.0f/s", rate), "", "at least 600/s", rate >= 600));
    }

    List<Figure> replicas() throws InterruptedException {
        double one = withReplicas(1);
        double two = withReplicas(2);
        double four = withReplicas(4);
        String baseline = format("%.1f/s", one);
        return List.of(
                Figure.note("2 replicas, SMTP 200 ms", format("%.1f/s (%.2f times)", two, two / one), baseline),
                new Figure(
                        "4 replicas, SMTP 200 ms",
                        format("%.1f/s (%.2f times)", four, four / one),
                        baseline,
                        "at least 3.4 times",
                        four >= 3.4 * one));
    }

    /** The warm-up meets no limit, so the replica has to find it within the time that is measured. */
    List<Figure> throttled() throws InterruptedException, IOException {
        int allowed = 3;
        Duration delay = Duration.ofMillis(50);
        int digests = bench.scaled(1_000);
        start(1, 16);
        Drain.of(bench, bench.scaled(WARM_UP / 4), ITEMS, Duration.ZERO);
        bench.smtp().allowConnections(allowed);
        Drain drain = Drain.of(bench, digests, ITEMS, delay);
        int refused = bench.smtp().refusedConnections();
        bench.smtp().allowConnections(Integer.MAX_VALUE);
        double bare = new BareSmtpClient(bench.smtp(), drain.sampleMail()).rate(allowed, digests / 4, delay);
        return List.of(
                Figure.share(
                        format("Drain %,d digests, 3 of 16 connections allowed", digests),
                        drain.perSecond(),
                        bare,
                        0.8),
                new Figure("Connections refused meanwhile", String.valueOf(refused), "", "under 200", refused < 200));
    }

    List<Figure> growth() throws InterruptedException {
        int authors = bench.scaled(100_000);
        startWarm();
        Drain whole = Drain.of(bench, authors, 10, Duration.ZERO);
        // Last, so that a warmer JVM favours the baseline.
        Drain tenth = Drain.of(bench, authors / 10, 10, Duration.ZERO);
        double first = whole.toFirstMail().toMillis() / 1e3;
        return List.of(
                Figure.times(
                        format("Each digest of %,d with 10 items", authors),
                        whole.millisEach(),
                        tenth.millisEach(),
                        1.3),
                new Figure(
                        "From the close to their first mail", format("%.2f s", first), "", "at most 5 s", first <= 5));
    }

    /** Adds replicas up to that number. The work grows with them, so that each run lasts about as long. */
    private double withReplicas(int replicas) throws InterruptedException {
        start(replicas - bench.stack().digestServices().size(), 8);
        Drain.of(bench, bench.scaled(100) * replicas, ITEMS, Duration.ofMillis(20));
        return Drain.of(bench, bench.scaled(500) * replicas, ITEMS, Duration.ofMillis(200))
                .perSecond();
    }

    private void startWarm() throws InterruptedException {
        if (bench.stack().digestServices().isEmpty()) {
            start(1, CONNECTIONS);
            Progress.say("Warming up");
            Drain.of(bench, bench.scaled(WARM_UP), ITEMS, Duration.ZERO);
        }
    }

    private void start(int replicas, int connections) {
        bench.startDigestServices(
                replicas,
                Map.of(
                        "PINBACK_DIGEST_WINDOW",
                        Drain.WINDOW,
                        "PINBACK_DIGEST_CONNECTIONS",
                        String.valueOf(connections)));
    }
}

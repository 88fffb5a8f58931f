package io.pinback.system.benchmark;

import static io.pinback.system.benchmark.Figure.format;

import io.pinback.embedded.ServiceProcess;
import io.pinback.system.harness.Crowd;
import io.pinback.system.harness.Patience;
import io.pinback.system.harness.Progress;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/** How fast annotation-service resolves, until Kafka has the last event. */
record ResolveRow(Bench bench) {

    private static final int CLIENTS = 32;

    /** For warming up. A crowd would starve the JIT compiler, and the code would stay slow for minutes. */
    private static final int FEW_CLIENTS = 3;

    private record FirstMinute(int resolves, double perSecond) {}

    private record Load(double perSecond, Timings timings) {}

    List<Figure> measure() throws SQLException {
        int count = bench.scaled(10_000);
        int warmUp = 4 * count;
        int atMostInAMinute = 6 * count;
        ServiceProcess service = bench.startAnnotationService();
        StoredProject stored = StoredProject.allOpen(warmUp + 3 * count + atMostInAMinute, bench);
        List<Long> ids = stored.annotations();
        Visitor agent = Visitor.withToken(stored.project().agent());
        long eventsBefore = bench.stack().topic().size();

        Progress.say("Warming up");
        resolve(FEW_CLIENTS, ids.subList(0, warmUp), agent::resolve, this::awaitRelay);
        Load rest = resolve(CLIENTS, ids.subList(warmUp, warmUp + count), agent::resolve, this::awaitRelay);

        // Only the service is new, as when an autoscaler adds it: the clients, Kafka and the tables have been at work.
        service.close();
        bench.startAnnotationService();
        FirstMinute first = firstMinute(ids.subList(warmUp + 3 * count, ids.size()), agent);
        long resolves = (long) warmUp + count + first.resolves();
        long events = bench.stack().topic().size() - eventsBefore;
        if (events != resolves) {
            throw new IllegalStateException(events + " events reached Kafka for " + resolves + " resolves");
        }
        service.close();

        Load jdbc = baseline(ids.subList(warmUp + count, warmUp + 3 * count));
        return List.of(
                Figure.share(format("Resolve over REST, %d clients", CLIENTS), rest.perSecond, jdbc.perSecond, 0.4),
                Figure.note("The time of each", rest.timings.summary(), jdbc.timings.summary()),
                Figure.share("Resolves in the first minute of a new process", first.perSecond(), rest.perSecond, 0.7));
    }

    private FirstMinute firstMinute(List<Long> ids, Visitor agent) {
        Progress.say("The first minute");
        var cpu = new CpuUse(bench.stack());
        var next = new AtomicInteger();
        long start = System.nanoTime();
        new Crowd(CLIENTS).make(CLIENTS, client -> {
            while (Progress.secondsSince(start) < 60) {
                int index = next.getAndIncrement();
                if (index >= ids.size()) {
                    break;
                }
                agent.resolve(ids.get(index));
            }
            return client;
        });
        awaitRelay();
        int resolves = Math.min(next.get(), ids.size());
        cpu.report(resolves, "resolve");
        return new FirstMinute(resolves, resolves / Progress.secondsSince(start));
    }

    /** The first half warms up. */
    private Load baseline(List<Long> ids) throws SQLException {
        Progress.say("Baseline: the same SQL through JDBC");
        try (var jdbc = new PlainResolves(bench.stack().servers().annotationDatabase(), CLIENTS)) {
            resolve(CLIENTS, ids.subList(0, ids.size() / 2), jdbc::resolve, () -> {});
            return resolve(CLIENTS, ids.subList(ids.size() / 2, ids.size()), jdbc::resolve, () -> {});
        } finally {
            bench.annotationSql().run("truncate outbox");
        }
    }

    private Load resolve(int clients, List<Long> ids, LongConsumer resolver, Runnable finish) {
        var cpu = new CpuUse(bench.stack());
        var progress = new Progress("Resolves", ids.size());
        var done = new AtomicLong();
        long start = System.nanoTime();
        List<Double> millis = new Crowd(clients).make(ids.size(), index -> {
            progress.reached(done.getAndIncrement());
            return Timings.millisOf(() -> resolver.accept(ids.get(index)));
        });
        finish.run();
        double perSecond = ids.size() / Progress.secondsSince(start);
        cpu.report(Math.max(1, ids.size()), "resolve");
        return new Load(perSecond, new Timings(millis));
    }

    private void awaitRelay() {
        Patience.await("an empty outbox").until(() -> bench.stack().outboxSize() == 0);
    }
}

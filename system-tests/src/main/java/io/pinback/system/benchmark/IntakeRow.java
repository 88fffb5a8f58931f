package io.pinback.system.benchmark;

import io.pinback.embedded.Topics;
import io.pinback.system.harness.Patience;
import io.pinback.system.harness.Progress;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/** How fast digest-service stores a topic full of events, five for each author. */
record IntakeRow(Bench bench) {

    private static final int EVENTS_EACH = 5;

    List<Figure> measure() throws SQLException, InterruptedException {
        int events = bench.scaled(200_000);
        bench.startIntakeOnly();
        Progress.say("Warming up");
        rate(events / 2);
        double rate = rate(events);
        double baseline = new BatchedInserts(bench.stack().servers().digestDatabase()).rate();
        return List.of(Figure.share(Figure.format("Intake of %,d events", events), rate, baseline, 0.7));
    }

    private double rate(int events) throws SQLException, InterruptedException {
        Patience.await("no consumer lag").until(() -> bench.stack().topic().lag() == 0);
        bench.digestSql().run("truncate recipient");
        bench.digestSql().run("truncate item");
        // The lock holds intake back until the topic is full, so that producing is no part of the figure.
        try (Connection gate = bench.stack().servers().digestDatabase().connect();
                Statement statement = gate.createStatement()) {
            gate.setAutoCommit(false);
            statement.execute("lock table recipient in share mode");
            publish(events);
        }
        long start = System.nanoTime();
        CpuUse cpu = new CpuUse(bench.stack());
        new Progress("Events", events)
                .follow(() -> events - bench.stack().topic().lag());
        double rate = events / Progress.secondsSince(start);
        cpu.report(events, "event");
        long stored = bench.digestSql().number("select count(*) from item where skip_reason is null");
        if (stored != events) {
            throw new IllegalStateException(stored + " of " + events + " events were stored");
        }
        return rate;
    }

    private void publish(int events) {
        Progress.say(Figure.format("Publishing %,d events", events));
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                bench.stack().servers().kafka().bootstrapServers(),
                "batch.size",
                1 << 18,
                "linger.ms",
                100);
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
            for (int annotation = 0; annotation < events; annotation++) {
                int author = annotation % (events / EVENTS_EACH);
                String event = Workload.resolvedEvent(author, annotation);
                var unused = producer.send(new ProducerRecord<>(Topics.EVENTS, "user/" + author, event));
            }
        }
    }
}

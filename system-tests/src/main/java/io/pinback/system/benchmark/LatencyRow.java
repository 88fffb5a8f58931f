package io.pinback.system.benchmark;

import io.pinback.system.harness.Progress;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** From the request that resolves an annotation until digest-service's database shows its item, one at a time. */
record LatencyRow(Bench bench) {

    private static final int WARM_UP = 50;
    private static final int GIVE_UP_SECONDS = 60;

    private static final String PENDING = """
            select from item
            where subject_id = ? and kind = 'resolution' and batch_key is null and skip_reason is null""";

    List<Figure> measure() throws SQLException, InterruptedException {
        int count = WARM_UP + bench.scaled(400);
        bench.startIntakeOnly();
        bench.startAnnotationService();
        StoredProject stored = StoredProject.allOpen(count, bench);
        List<Double> millis = time(stored, stored.annotations().subList(0, count));
        var timings = new Timings(millis.subList(WARM_UP, count));
        return List.of(new Figure(
                "From a resolve to its pending row",
                timings.summary(),
                "",
                "p99 under 250 ms",
                timings.percentile(99) < 250));
    }

    private List<Double> time(StoredProject stored, List<Long> ids) throws SQLException, InterruptedException {
        Visitor agent = Visitor.withToken(stored.project().agent());
        var progress = new Progress("Resolves", ids.size());
        var random = new Random(1);
        List<Double> millis = new ArrayList<>();
        try (Connection digests = bench.stack().servers().digestDatabase().connect();
                PreparedStatement pending = digests.prepareStatement(PENDING)) {
            for (long id : ids) {
                // Uneven pauses, so that the resolves do not fall into step with any polling.
                Thread.sleep(random.nextInt(10, 100));
                pending.setLong(1, id);
                long start = System.nanoTime();
                agent.resolve(id);
                while (!findsARow(pending)) {
                    if (Progress.secondsSince(start) > GIVE_UP_SECONDS) {
                        throw new IllegalStateException("The resolution of annotation " + id + " never arrived");
                    }
                    Thread.sleep(1);
                }
                millis.add(Progress.secondsSince(start) * 1000);
                progress.reached(millis.size());
            }
        }
        return millis;
    }

    private static boolean findsARow(PreparedStatement query) throws SQLException {
        try (ResultSet rows = query.executeQuery()) {
            return rows.next();
        }
    }
}

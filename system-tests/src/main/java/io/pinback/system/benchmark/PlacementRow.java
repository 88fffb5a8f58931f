package io.pinback.system.benchmark;

import io.pinback.local.bundle.Bundled;
import io.pinback.system.harness.Annotation;
import io.pinback.system.harness.Patience;
import io.pinback.system.harness.Person;
import io.pinback.system.harness.Progress;
import io.pinback.system.harness.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An upload, until its page's pins are on it. Each page has one pin that stays open, and each version one that is resolved. */
record PlacementRow(Bench bench) {
    private static final int YOUNG = 5;
    private static final int SAMPLES = 21;

    @SuppressWarnings("ArrayRecordComponent") // It is only ever passed on.
    private record Page(Project project, String name, byte[] image) {
        long upload() {
            return project.agent()
                    .upload("/screenshots", Map.of("title", name), image)
                    .required("screenshot_id")
                    .asLong();
        }

        Annotation pinOn(long screenshot) {
            Map<String, Object> point = Map.of("comment", Workload.TEXT, "x_percent", 76.5, "y_percent", 79.8);
            return new Annotation(project.owner()
                    .post("/screenshots/" + screenshot + "/annotations", point)
                    .requiredAt("/annotation/id")
                    .asLong());
        }

        /** The time of each upload after the first. The oldest version's pin is placed last, so it tells when all are. */
        List<Double> grow(int uploads) {
            Annotation open = pinOn(upload());
            List<Double> millis = new ArrayList<>();
            for (int version = 0; version < uploads; version++) {
                long start = System.nanoTime();
                long screenshot = upload();
                Patience.await("the placement")
                        .until(() -> project.owner()
                                        .get(open.path())
                                        .at("/latest/screenshot_id")
                                        .asLong()
                                == screenshot);
                millis.add(Progress.secondsSince(start) * 1000);
                pinOn(screenshot).resolve(project.agent());
            }
            return millis;
        }
    }

    List<Figure> measure() {
        bench.startAnnotationService();
        Project project = Project.create(Person.create(bench.stack().admin(), "Owner"), "Shop");
        int versions = bench.scaled(500);

        List<Double> all = new Page(project, "Old", Project.image()).grow(versions - 1 + SAMPLES);
        var old = new Timings(all.subList(all.size() - SAMPLES, all.size()));
        var young = new Timings(Stream.iterate(1, n -> n + 1)
                .limit(SAMPLES)
                .map(n -> new Page(project, "Young " + n, Project.image())
                        .grow(YOUNG)
                        .get(YOUNG - 1))
                .toList());

        byte[] largest = Bundled.file(PlacementRow.class, "largest.webp");
        double placed = new Page(project, "Poster", largest).grow(1).get(0);
        double alone = Timings.millisOf(new Page(project, "Poster with no pin", largest)::upload);
        return List.of(
                Figure.times(
                        Figure.format("An upload and its placement, after %d versions", versions),
                        old.percentile(50),
                        young.percentile(50),
                        2),
                Figure.times("The same, with one pin between two lossless WebPs of 50 megapixels", placed, alone, 5));
    }
}

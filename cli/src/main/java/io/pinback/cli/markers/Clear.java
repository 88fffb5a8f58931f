package io.pinback.cli.markers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.cli.common.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "clear",
        description = "Remove the markers from the files without applying them, and delete their open threads.")
final class Clear extends MarkerTask {
    @Option(
            names = {"-y", "--yes"},
            description = "Do not ask. Needed where there is no terminal.")
    private boolean yes;

    @Option(names = "--dry-run", description = "Only say what would be removed.")
    private boolean dryRun;

    @Override
    protected JsonNode run() throws IOException, InterruptedException {
        ObjectNode plan = (ObjectNode) sync(Map.of("removed", "cleared", "dry_run", "true"));
        if (!plan.path("gone").isEmpty() || plan.path("resolved").asLong() > 0) {
            throw new Failure(
                    "Some markers were answered or removed since the last sync, and clearing would lose that. Run markers sync first.");
        }
        Map<Path, byte[]> cleared = clearedFiles(plan);
        if (dryRun || cleared.isEmpty()) {
            return plan.put("removed", 0);
        }
        int count = plan.path("markers").size();
        String question =
                "Remove %d markers from %d files, and delete their open threads?".formatted(count, cleared.size());
        if (!yes && !terminal.ask(question + " [y/N]").orElse("").strip().matches("(?i)y(es)?")) {
            throw new Failure(question + " Nothing was done. Add --yes to agree.");
        }
        JsonNode done = write(cleared);
        plan.set("deleted", done.path("deleted"));
        plan.set("warnings", done.path("warnings"));
        return plan.put("removed", count);
    }

    @Override
    protected Stream<String> inWords(JsonNode plan) {
        Stream<String> kept = plan.path("markers")
                .valueStream()
                .filter(marker -> !marker.path("kept_lines").isEmpty())
                .map(marker -> "Kept the comment below %s, which may be an ordinary one.".formatted(placeOf(marker)));
        return Stream.of(describe(plan), kept, Stream.of("Removed " + plan.path("removed") + " markers."))
                .flatMap(lines -> lines);
    }

    /** All are worked out before any is written. */
    private Map<Path, byte[]> clearedFiles(JsonNode plan) throws IOException {
        Path root = checkout().root();
        Map<String, List<Cut>> cuts = new LinkedHashMap<>();
        for (JsonNode marker : plan.path("markers")) {
            marker.path("cuts")
                    .forEach(cut -> cuts.computeIfAbsent(marker.path("path").asText(), path -> new ArrayList<>())
                            .add(new Cut(
                                    cut.path("line").asInt(),
                                    cut.path("column").asInt(),
                                    cut.path("text").asText())));
        }
        Map<Path, byte[]> cleared = new LinkedHashMap<>();
        for (Map.Entry<String, List<Cut>> each : cuts.entrySet()) {
            Path file = root.resolve(pathOnDisk(each.getKey())).toRealPath();
            Optional<byte[]> content =
                    file.startsWith(root) ? Cut.applyAll(each.getValue(), Files.readAllBytes(file)) : Optional.empty();
            cleared.put(
                    file,
                    content.orElseThrow(() -> new Failure(each.getKey()
                            + " cannot be edited safely, so nothing was done. Remove its markers yourself.")));
        }
        return cleared;
    }

    /** If the server does not hear of it the files are put back, or the next sync would take their markers for fixed. */
    private JsonNode write(Map<Path, byte[]> cleared) throws IOException, InterruptedException {
        Map<Path, byte[]> originals = new HashMap<>();
        try {
            for (Map.Entry<Path, byte[]> file : cleared.entrySet()) {
                byte[] original = Files.readAllBytes(file.getKey());
                Files.write(file.getKey(), file.getValue());
                originals.put(file.getKey(), original);
            }
            JsonNode report = sync(Map.of("removed", "cleared"));
            originals.clear();
            return report;
        } finally {
            for (Map.Entry<Path, byte[]> file : originals.entrySet()) {
                Files.write(file.getKey(), file.getValue());
            }
        }
    }
}

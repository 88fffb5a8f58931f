package io.pinback.cli.markers;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.cli.common.Environment;
import io.pinback.cli.common.Failure;
import io.pinback.cli.common.Json;
import io.pinback.cli.common.Task;
import io.pinback.cli.git.Checkout;
import io.pinback.cli.server.Api;
import io.pinback.cli.server.Http;
import io.pinback.cli.server.ProjectOption;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the marker commands share: the folder, the source, and the sync call. */
abstract class MarkerTask extends Task {
    @Parameters(arity = "0..1", paramLabel = "DIR", description = "By default the whole repository that you are in.")
    private @Nullable Path folder;

    @Option(names = "--source", description = "By default PINBACK_SOURCE, or REPOSITORY@BRANCH.")
    private @Nullable String source;

    @Mixin
    private final ProjectOption project = new ProjectOption();

    /** The paths that were sent, by the server's spelling of them, in which an accent is joined to its letter. */
    private final Map<String, String> sentPaths = new HashMap<>();

    String pathOnDisk(String reported) {
        return sentPaths.getOrDefault(reported, reported);
    }

    Checkout checkout() throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            throw new Failure("There is no folder " + folder + ".");
        }
        return Checkout.around(requireNonNullElse(folder, Path.of("")));
    }

    /** Reads the files anew, and sends them. */
    JsonNode sync(Map<String, String> options) throws IOException, InterruptedException {
        Api api = Api.connect();
        String path = project.path(api);
        Checkout checkout = checkout();
        String inside = folder == null
                ? ""
                : checkout.root().relativize(folder.toRealPath()).toString().replace(File.separatorChar, '/');
        String prefix = inside.isEmpty() ? "" : inside + "/";
        String name = sourceOf(checkout);
        terminal.progress("Reading " + checkout.root().resolve(inside) + "…");
        SortedMap<String, byte[]> files = SourceFiles.under(checkout, prefix);
        files.keySet().forEach(sent -> sentPaths.put(Normalizer.normalize(sent, Normalizer.Form.NFC), sent));
        // Outside a repository this may be any folder, and what it lacks says nothing about a source of another name.
        boolean isTheSource = Files.exists(checkout.root().resolve(".git")) || name.equals(checkout.name());
        boolean isComplete =
                isTheSource && prefix.isEmpty() && !checkout.tracked().containsValue(false);
        if (!isComplete) {
            addEmptied(
                    files, api.annotations(path + "/annotations?type=code&status=open"), checkout, prefix, isTheSource);
        }
        Map<String, String> query = new HashMap<>(options);
        query.putAll(Map.of("source", name, "complete", String.valueOf(isComplete)));
        terminal.progress("Sending %d files…".formatted(files.size()));
        JsonNode report = files.isEmpty()
                ? api.post(
                        path + "/markers/sync?" + Http.encode(query),
                        Json.object().set("files", Json.MAPPER.createArrayNode()))
                : api.send("POST", path + "/markers/sync?" + Http.encode(query), "application/zip", zip(files));
        return ((ObjectNode) report).put("source", name);
    }

    static Stream<String> describe(JsonNode report) {
        Stream<String> gone = report.path("gone")
                .valueStream()
                .map(marker -> "%s  #%s removed  %s"
                        .formatted(
                                placeOf(marker),
                                marker.path("annotation_id"),
                                marker.path("text").asText().replace('\n', ' ')));
        return Stream.concat(
                Stream.concat(
                        report.path("markers")
                                .valueStream()
                                .map(marker -> "%s  %s%s  %s"
                                        .formatted(
                                                placeOf(marker),
                                                marker.hasNonNull("annotation_id")
                                                        ? "#" + marker.path("annotation_id") + " "
                                                        : "",
                                                marker.path("status").asText(),
                                                marker.path("text").asText().replace('\n', ' '))),
                        gone),
                report.path("warnings")
                        .valueStream()
                        .map(warning -> "Warning: %s  %s"
                                .formatted(
                                        placeOf(warning), warning.path("cause").asText())));
    }

    static String placeOf(JsonNode marker) {
        return marker.path("path").asText() + ":" + marker.path("line");
    }

    /** When only part of the repository is synced, a file that has lost its last marker must be sent too. */
    private static void addEmptied(
            Map<String, byte[]> files, JsonNode open, Checkout checkout, String prefix, boolean orDeleted) {
        open.valueStream()
                .map(annotation -> annotation.at("/code/path").asText())
                .filter(path -> path.startsWith(prefix) && checkout.tracked().getOrDefault(path, true))
                .filter(path -> orDeleted || Files.exists(checkout.root().resolve(path)))
                .forEach(path -> files.putIfAbsent(path, new byte[0]));
    }

    /** CI checks out a commit, and names its branch in the environment. */
    private String sourceOf(Checkout checkout) {
        return Optional.ofNullable(source)
                .or(() -> Environment.get("PINBACK_SOURCE"))
                .or(() -> checkout.branch()
                        .or(() -> Environment.get("GITHUB_HEAD_REF"))
                        .or(() -> Environment.get("GITHUB_REF_NAME"))
                        .or(() -> Environment.get("CI_COMMIT_REF_NAME"))
                        .map(branch -> checkout.name() + "@" + branch))
                .orElse(checkout.name());
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}

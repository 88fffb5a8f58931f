package io.pinback.cli.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.pinback.cli.common.Json;
import io.pinback.cli.common.Terminal;
import io.pinback.cli.server.Api;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Publishes captured images with their maps: as one snapshot of a commit, or as plain versions where there is none. */
record Publisher(Api api, String project, Terminal terminal) {
    static final int MOST_IMAGES = 100;
    private static final List<String> DIGESTED =
            List.of("page", "title", "viewport", "mime_type", "content_sha256", "file_ref_sha256");
    private static final DateTimeFormatter SIX_DECIMALS = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSSSSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    record Shot(String page, String title, Viewport viewport, Tab.Picture picture) {}

    JsonNode asSnapshot(List<Shot> shots, String commit) throws IOException, InterruptedException {
        JsonNode snapshot = api.post(project + "/snapshots", manifest(shots, commit));
        Map<Long, JsonNode> screenshots = new LinkedHashMap<>();
        for (int i = 0; i < shots.size(); i++) {
            // The server lists them in the order of the manifest.
            JsonNode entry = snapshot.path("entries").path(i);
            terminal.progress("Uploading %d of %d…".formatted(i + 1, shots.size()));
            String image = project + "/screenshot_images/" + entry.path("image_id");
            // The map goes first, so that the server can use it when it carries pins over to the new image.
            api.send(
                    "PUT",
                    image + "/elements",
                    "application/json",
                    Json.MAPPER.writeValueAsBytes(shots.get(i).picture().map()));
            api.send("PUT", image, "image/png", shots.get(i).picture().png());
            long id = entry.path("screenshot_id").asLong();
            screenshots.put(
                    id,
                    summary(
                            id,
                            shots.get(i).page(),
                            snapshot.path("review_url")
                                    .asText()
                                    .replaceFirst("/snapshots/\\d+$", "/screenshots/" + id)));
        }
        ObjectNode result = Json.object()
                .put("snapshot_id", snapshot.path("snapshot_id").asLong())
                .put("git_commit", commit)
                .put("review_url", snapshot.path("review_url").asText());
        result.putArray("screenshots").addAll(screenshots.values());
        return result;
    }

    JsonNode asVersions(List<Shot> shots) throws IOException, InterruptedException {
        ObjectNode result = Json.object();
        for (List<Shot> ofPage : shots.stream()
                .collect(Collectors.groupingBy(Shot::page, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            Shot first = ofPage.get(0);
            terminal.progress("Uploading " + first.page() + "…");
            ObjectNode wanted = Json.object().put("title", first.title()).put("page_name", first.page());
            ofPage.forEach(shot -> wanted.withArrayProperty("viewports")
                    .addObject()
                    .put("viewport", shot.viewport().toString()));
            JsonNode made = api.post(project + "/screenshot_uploads", wanted);
            for (JsonNode link : made.path("uploads")) {
                Tab.Picture picture = ofPage.stream()
                        .filter(shot -> shot.viewport()
                                .toString()
                                .equals(link.path("viewport").asText()))
                        .findFirst()
                        .orElseThrow()
                        .picture();
                api.send(
                        "PUT",
                        project + "/screenshot_images/" + link.path("image_id") + "/elements",
                        "application/json",
                        Json.MAPPER.writeValueAsBytes(picture.map()));
                api.uploadTo(link.path("token").asText(), picture.png());
            }
            result.withArrayProperty("screenshots")
                    .add(summary(
                            made.path("screenshot_id").asLong(),
                            first.page(),
                            made.path("annotate_url").asText()));
        }
        return result;
    }

    static JsonNode summary(long screenshotId, String page, String url) {
        return Json.object()
                .put("screenshot_id", screenshotId)
                .put("page_name", page)
                .put("annotate_url", url);
    }

    static Stream<String> describe(JsonNode result) {
        return result.path("screenshots")
                .valueStream()
                .map(each -> each.path("page_name").asText() + "  "
                        + each.path("annotate_url").asText());
    }

    /** The API's page on snapshots gives the digest's recipe. */
    private static JsonNode manifest(List<Shot> shots, String commit) {
        String time = SIX_DECIMALS.format(Instant.now());
        ObjectNode manifest =
                Json.object().put("version", 1).put("git_commit", commit).put("taken_at", time);
        List<String> parts = new ArrayList<>(List.of("1", commit, time, String.valueOf(shots.size())));
        for (Shot shot : shots) {
            List<String> values = List.of(
                    shot.page(),
                    shot.title(),
                    shot.viewport().toString(),
                    "image/png",
                    sha256(shot.picture().png()),
                    sha256((shot.page() + " " + shot.viewport()).getBytes(UTF_8)));
            ObjectNode entry = manifest.withArrayProperty("entries").addObject();
            IntStream.range(0, values.size()).forEach(i -> entry.put(DIGESTED.get(i), values.get(i)));
            parts.addAll(values);
        }
        String framed = parts.stream()
                .map(part -> part.getBytes(UTF_8).length + ":" + part)
                .collect(Collectors.joining());
        return manifest.put("manifest_digest", sha256(("screenote-manifest-v1\0" + framed).getBytes(UTF_8)));
    }

    private static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256.", e);
        }
    }
}

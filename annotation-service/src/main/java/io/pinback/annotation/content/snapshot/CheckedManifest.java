package io.pinback.annotation.content.snapshot;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.content.imaging.Format;
import io.pinback.annotation.content.screenshot.Page;
import io.pinback.annotation.content.screenshot.Viewport;
import io.pinback.annotation.platform.error.Refusal;
import io.pinback.annotation.platform.input.Input;
import io.pinback.annotation.platform.secret.Secrets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A checked manifest: the screenshots to make, and the digest by which a second attempt finds the first. */
record CheckedManifest(Commit commit, String digest, List<Shot> shots) {
    static final int MAX_ENTRIES = 100;

    private static final Pattern SHA256 = Pattern.compile("\\p{XDigit}{64}");

    /** One screenshot. */
    record Shot(String page, String title, List<Promise> images) {
        String digest() {
            Stream<String> head = Stream.of(page, title, Integer.toString(images.size()));
            return digestOf(
                    "screenote-screenshot-v1",
                    Stream.concat(head, images.stream().flatMap(Promise::parts)));
        }
    }

    /** One image that the client will upload. */
    record Promise(
            String page, String title, Viewport viewport, Format format, String contentSha256, String fileRefSha256) {
        Stream<String> parts() {
            return Stream.of(viewport.wireName(), format.mimeType(), contentSha256, fileRefSha256);
        }
    }

    static CheckedManifest of(Manifest manifest) {
        if (Input.required("version", manifest.version()) != 1) {
            throw Refusal.invalid("version must be 1.");
        }
        Commit commit = Commit.of(manifest.gitCommit(), Input.required("taken_at", manifest.takenAt()));
        List<Promise> promises = promises(Input.required("entries", manifest.entries()));
        String digest = digestOf(commit, promises);
        if (!digest.equals(sha256("manifest_digest", manifest.manifestDigest()))) {
            throw Refusal.invalid("manifest_digest does not match the manifest, whose digest is %s.".formatted(digest));
        }
        return new CheckedManifest(commit, digest, shots(promises));
    }

    private static List<Promise> promises(List<Manifest.@Nullable ManifestEntry> entries) {
        if (entries.isEmpty() || entries.size() > MAX_ENTRIES) {
            throw Refusal.invalid("entries must hold 1 to %d images.".formatted(MAX_ENTRIES));
        }
        return IntStream.range(0, entries.size())
                .mapToObj(i -> promise("entries[" + i + "]", entries.get(i)))
                .toList();
    }

    private static Promise promise(String field, Manifest.@Nullable ManifestEntry given) {
        Manifest.ManifestEntry entry = Input.required(field, given);
        return new Promise(
                Input.name(field + ".page", entry.page()),
                Input.name(field + ".title", entry.title()),
                Input.choice(field + ".viewport", entry.viewport(), Viewport.class),
                Format.announced(field + ".mime_type", Input.name(field + ".mime_type", entry.mimeType())),
                sha256(field + ".content_sha256", entry.contentSha256()),
                sha256(field + ".file_ref_sha256", entry.fileRefSha256()));
    }

    private static List<Shot> shots(List<Promise> promises) {
        Map<List<String>, List<Promise>> groups = promises.stream()
                .collect(Collectors.groupingBy(
                        promise -> List.of(Page.keyOf(promise.page()), promise.title()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return groups.values().stream().map(CheckedManifest::shot).toList();
    }

    private static Shot shot(List<Promise> images) {
        Promise first = images.get(0);
        if (images.stream().map(Promise::viewport).distinct().count() < images.size()) {
            throw Refusal.invalid("entries name a viewport twice for page \"%s\" and title \"%s\"."
                    .formatted(first.page(), first.title()));
        }
        return new Shot(first.page(), first.title(), images);
    }

    private static String sha256(String field, @Nullable String value) {
        String hex = Input.required(field, value).strip();
        if (!SHA256.matcher(hex).matches()) {
            throw Refusal.invalid(field + " must be a SHA-256 in 64 hexadecimal digits.");
        }
        return hex.toLowerCase(Locale.ROOT);
    }

    private static String digestOf(Commit commit, List<Promise> promises) {
        Stream<String> head = Stream.of("1", commit.hash(), commit.time(), Integer.toString(promises.size()));
        Stream<String> entries = promises.stream()
                .flatMap(promise -> Stream.concat(Stream.of(promise.page(), promise.title()), promise.parts()));
        return digestOf("screenote-manifest-v1", Stream.concat(head, entries));
    }

    /** The namespaces are those that existing clients hash with. */
    private static String digestOf(String namespace, Stream<String> parts) {
        String framed =
                parts.map(part -> part.getBytes(UTF_8).length + ":" + part).collect(Collectors.joining());
        return Secrets.hash(namespace + '\0' + framed);
    }
}

package io.pinback.annotation.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.platform.secret.Secrets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Snapshot manifests as a client builds them. It shares no code with the service's digest. */
public final class Manifests {
    private Manifests() {}

    public static Map<String, Object> entry(String page, String title, String viewport, byte[] file) {
        return Client.fields(
                "page",
                page,
                "title",
                title,
                "viewport",
                viewport,
                "mime_type",
                "image/png",
                "content_sha256",
                Secrets.sha256(file),
                "file_ref_sha256",
                "b".repeat(64));
    }

    @SafeVarargs
    public static Map<String, Object> of(Map<String, Object>... entries) {
        List<Object> parts = new ArrayList<>(List.of(1, "abc1234", "2026-07-10T10:00:00.000000Z", entries.length));
        for (Map<String, Object> entry : entries) {
            parts.addAll(entry.values());
        }
        var framed = new StringBuilder("screenote-manifest-v1\0");
        parts.forEach(part -> framed.append(part.toString().getBytes(UTF_8).length)
                .append(':')
                .append(part));
        return Client.fields(
                "version",
                1,
                "git_commit",
                "abc1234",
                "taken_at",
                "2026-07-10T12:00:00+02:00",
                "manifest_digest",
                Secrets.sha256(framed.toString().getBytes(UTF_8)),
                "entries",
                List.of(entries));
    }
}

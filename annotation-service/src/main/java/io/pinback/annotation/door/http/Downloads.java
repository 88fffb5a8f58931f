package io.pinback.annotation.door.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pinback.annotation.review.export.Exports;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;

/** Answers that are files. */
public final class Downloads {
    private Downloads() {}

    /** An export holds a deck's own code, so it is saved and never shown, and would be sandboxed if it were. */
    public static Response of(Exports.Export export) {
        return Response.ok(export.content(), export.mediaType())
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"%s\"; filename*=UTF-8''%s"
                                .formatted(
                                        export.fileName().replaceAll("[^\\w.-]", "_"),
                                        URLEncoder.encode(export.fileName(), UTF_8)))
                .header("Content-Security-Policy", "sandbox; default-src 'none'")
                .header("X-Content-Type-Options", "nosniff")
                .header("Cache-Control", "no-store")
                .build();
    }
}

package io.pinback.annotation.content.snapshot;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A client's announcement of a snapshot, as it was sent. {@link CheckedManifest} is the checked form. */
public record Manifest(
        @Schema(required = true, examples = "1") @Nullable Integer version,

        @Schema(required = true, examples = "abc1234") @Nullable
        String gitCommit,

        @Schema(required = true, examples = "2026-07-10T10:00:00Z") @Nullable
        String takenAt,

        @Schema(required = true, examples = "ca856cd6e0c2970a26389d79999178be71981070d9bedce2d41291a8e5ee0187")
        @Nullable
        String manifestDigest,

        @Schema(required = true, minItems = 1, maxItems = CheckedManifest.MAX_ENTRIES) @Nullable
        List<@Nullable ManifestEntry> entries) {

    /** One image. Entries with the same page and title are the viewports of one screenshot. */
    public record ManifestEntry(
            @Schema(required = true, examples = "Home") @Nullable
            String page,

            @Schema(required = true, examples = "Home") @Nullable
            String title,

            @Schema(required = true, examples = "desktop") @Nullable
            String viewport,

            @Schema(required = true, examples = "image/png") @Nullable
            String mimeType,

            @Schema(required = true, examples = "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa")
            @Nullable
            String contentSha256,

            @Schema(required = true, examples = "bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb")
            @Nullable
            String fileRefSha256) {}
}

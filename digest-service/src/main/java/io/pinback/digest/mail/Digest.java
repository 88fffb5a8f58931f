package io.pinback.digest.mail;

import io.pinback.digest.domain.Cadence;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * All that a mail is made from, as it is stored.
 *
 * @param entries at least one and at most {@link #MOST_ENTRIES}, resolutions first; the counts cover them all
 */
public record Digest(UUID key, Instant sealedAt, Instant windowEnd, Counts counts, Reader reader, List<Entry> entries) {

    /** More than fit the size of a mail, so there is no use in loading others. */
    public static final int MOST_ENTRIES = 150;

    public record Counts(int resolutions, int replies, int projects) {
        public int items() {
            return resolutions + replies;
        }
    }

    public record Reader(
            ZoneId zone,
            Cadence cadence,
            @Nullable String unsubscribeUrl,
            @Nullable String settingsUrl) {}

    /** A resolution, or a reply on an open thread. */
    public record Entry(
            boolean resolution,
            Instant time,
            String actor,
            Project project,
            Place place,
            Annotation annotation,
            @Nullable Remark remark) {}

    public record Project(long id, String name, String url) {}

    public record Place(String id, String name, @Nullable String detail) {}

    public record Annotation(
            long id, String text, String url, @Nullable String thumbnailUrl) {}

    public record Remark(String body, String by) {}
}

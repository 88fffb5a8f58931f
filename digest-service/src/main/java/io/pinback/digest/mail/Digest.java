package io.pinback.digest.mail;

import io.pinback.digest.domain.Cadence;
import io.pinback.digest.domain.Why;
import io.pinback.digest.kind.Kind;
import io.pinback.digest.kind.Section;
import io.pinback.digest.kind.Subject;
import io.pinback.digest.kind.Variant;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * All that a mail is made from, as it is stored.
 *
 * @param entries at least one and at most {@link #MOST_ENTRIES}, by section; the counts cover them all
 */
public record Digest(
        UUID key, Instant sealedAt, Instant windowEnd, ItemCounts counts, Recipient recipient, List<Entry> entries) {

    /** More than fit the size of a mail, so there is no use in loading others. */
    public static final int MOST_ENTRIES = 150;

    public record Recipient(
            ZoneId zone,
            Cadence cadence,
            @Nullable String unsubscribeUrl,
            @Nullable String settingsUrl) {}

    /**
     * One item.
     *
     * @param subjectText the annotation's text, or the title of what was approved. Null once it has been erased
     * @param reply the reply that it is, or that it shows
     * @param note a resolution's note, or the reason for a reopening or an override
     */
    public record Entry(
            Section section,
            Kind kind,
            @Nullable Variant variant,
            Subject subject,
            long sequence,
            Why why,
            boolean afterResolution,
            Instant time,
            String actor,
            Project project,
            Place place,
            @Nullable String subjectText,
            Links links,
            Comment reply,
            Comment note) {}

    public record Project(long id, String name, String url) {}

    public record Place(String id, String name, @Nullable String detail) {}

    /** They are the recipient's own, and may hold a secret of theirs. */
    public record Links(
            String subject,
            @Nullable String thumbnail,
            @Nullable String fixPicture,
            @Nullable String mute) {}

    /**
     * A reply or a note.
     *
     * @param id rises with time. It is 0 if the entry has no such comment
     * @param body null if the entry has no such comment, or once it has been erased
     */
    public record Comment(
            long id, @Nullable String body, @Nullable String by) {}
}

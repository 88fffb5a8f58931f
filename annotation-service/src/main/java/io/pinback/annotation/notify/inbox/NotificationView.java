package io.pinback.annotation.notify.inbox;

import io.pinback.annotation.notify.audience.Reason;
import io.pinback.annotation.review.change.ChangeKind;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Something that a person was told of. The text is as it stands now, and is null where there is no note or reason. */
@Schema(name = "Notification")
public record NotificationView(
        long id,

        @Schema(description = "Null for an approval.") @Nullable
        Long annotationId,

        long projectId,
        String projectName,
        Reason reason,

        @Schema(description = "Never an edit or a deletion. A mention in an edit has the action that wrote the text.")
        ChangeKind action,

        String actorName,

        @Schema(description = "For an approval, what was approved.")
        String annotationText,

        @Nullable String text,
        boolean read,
        Instant createdAt,
        String url) {}

package io.pinback.annotation.notify.inbox;

import io.pinback.annotation.notify.audience.Activity;
import io.pinback.annotation.notify.audience.Reason;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Something that a person was told of. The text is as it stands now, and is null only for a resolution with no note. */
@Schema(name = "Notification")
public record NotificationView(
        long id,
        long annotationId,
        long projectId,
        String projectName,
        Reason reason,
        Activity action,
        String actorName,
        String annotationText,
        @Nullable String text,
        boolean read,
        Instant createdAt,
        String url) {}

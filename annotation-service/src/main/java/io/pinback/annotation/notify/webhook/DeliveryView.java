package io.pinback.annotation.notify.webhook;

import io.pinback.annotation.platform.json.WireName;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One message in a webhook's log, with the outcome of its latest attempt. */
@Schema(name = "Delivery")
public record DeliveryView(
        long id,

        @Schema(description = "The webhook-id header of every attempt.")
        String messageId,

        List<String> events,
        int eventCount,
        Status status,
        int attempts,
        @Nullable Integer responseStatus,
        @Nullable String error,

        @Schema(description = "False once all that it quoted has been deleted.")
        boolean canResend,

        Instant createdAt,
        @Nullable Instant lastAttemptAt,
        @Nullable Instant nextAttemptAt) {
    @Schema(name = "DeliveryStatus")
    public enum Status implements WireName {
        PENDING,
        DELIVERED,
        FAILED,
        /** All that it quoted was deleted before it went. */
        WITHDRAWN
    }
}

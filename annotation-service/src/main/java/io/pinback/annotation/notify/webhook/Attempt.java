package io.pinback.annotation.notify.webhook;

import io.pinback.annotation.notify.channel.webhook.format.PayloadFormat;
import java.time.Duration;
import java.util.List;

/**
 * A delivery that this replica has leased, with all that it takes to send it.
 *
 * @param number tells this attempt from a later one, should the lease run out
 * @param payloads empty if all that the delivery quoted has been deleted
 */
record Attempt(
        long deliveryId,
        int number,
        String messageId,
        List<String> events,
        long triedForSeconds,
        long webhookId,
        WebhookFormat format,
        String url,
        String secret,
        String projectName,
        List<String> payloads) {

    Duration triedFor() {
        return Duration.ofSeconds(triedForSeconds);
    }

    boolean isTest() {
        return events.contains(PayloadFormat.TEST_TYPE);
    }

    String body() {
        return format.payloads().body(projectName, payloads);
    }

    /** Fit for a log: no URL, secret or text. */
    @Override
    public String toString() {
        return "attempt %d at delivery %d of webhook %d".formatted(number, deliveryId, webhookId);
    }
}

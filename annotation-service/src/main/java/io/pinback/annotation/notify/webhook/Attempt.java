package io.pinback.annotation.notify.webhook;

import io.pinback.annotation.notify.channel.webhook.format.PayloadFormat;
import java.util.List;

/**
 * One attempt at a delivery, with all that it takes to send it.
 *
 * @param number tells this attempt from a later one, should the lease run out
 */
record Attempt(
        long deliveryId,
        int number,
        String messageId,
        List<String> events,
        long webhookId,
        WebhookFormat format,
        String url,
        String secret,
        String projectName,
        List<String> payloads) {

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

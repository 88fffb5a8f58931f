package io.pinback.annotation.notify.webhook;

import io.pinback.annotation.notify.channel.webhook.format.JsonFormat;
import io.pinback.annotation.notify.channel.webhook.format.PayloadFormat;
import io.pinback.annotation.notify.channel.webhook.format.SlackFormat;
import io.pinback.annotation.platform.json.WireName;

/** What a webhook's receiver is sent. */
public enum WebhookFormat implements WireName {
    JSON,
    SLACK;

    public PayloadFormat payloads() {
        return switch (this) {
            case JSON -> new JsonFormat();
            case SLACK -> new SlackFormat();
        };
    }
}

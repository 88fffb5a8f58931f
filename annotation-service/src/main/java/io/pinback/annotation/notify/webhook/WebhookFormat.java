package io.pinback.annotation.notify.webhook;

import io.pinback.annotation.platform.json.WireName;

/** What a webhook's receiver is sent. */
public enum WebhookFormat implements WireName {
    JSON,
    SLACK
}

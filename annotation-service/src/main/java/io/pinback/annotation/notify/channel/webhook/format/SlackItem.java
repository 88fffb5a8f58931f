package io.pinback.annotation.notify.channel.webhook.format;

import org.jspecify.annotations.Nullable;

/**
 * One event in a Slack message, not yet escaped. It reads "{actor} {action} {subject} on {place}", with the subject as
 * a link and the quote below.
 */
record SlackItem(
        String actor,
        String action,
        String subject,
        String url,
        @Nullable String place,
        @Nullable String quote) {}

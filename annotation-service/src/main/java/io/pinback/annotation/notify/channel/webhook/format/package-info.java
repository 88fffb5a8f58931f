/** What a webhook's receiver is sent: JSON in the API's shapes, or a message for Slack. */
@NullMarked
package io.pinback.annotation.notify.channel.webhook.format;

import org.jspecify.annotations.NullMarked;

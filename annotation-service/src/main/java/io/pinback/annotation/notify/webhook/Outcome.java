package io.pinback.annotation.notify.webhook;

import io.pinback.annotation.platform.net.CallResult;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What follows from a receiver's answer, or from getting none.
 *
 * @param pause how long the receiver wants no message at all
 */
record Outcome(
        Kind kind, @Nullable Integer status, @Nullable String error, Duration pause) {
    enum Kind {
        DELIVERED,
        WORTH_RETRYING,
        /** The receiver will never take this message, but may take others. */
        MESSAGE_REFUSED,
        /** The receiver will take no message until someone mends it. */
        RECEIVER_GONE
    }

    /** Slack's errors that are about the webhook, its channel or its workspace. Their statuses vary. */
    private static final Set<String> SLACK_RECEIVER_ERRORS = Set.of(
            "action_prohibited",
            "channel_is_archived",
            "channel_not_found",
            "invalid_token",
            "no_active_hooks",
            "no_service",
            "no_service_id",
            "no_team",
            "posting_to_general_channel_denied",
            "team_disabled",
            "user_not_found");

    static Outcome of(CallResult result, WebhookFormat format) {
        if (!(result instanceof CallResult.Answer answer)) {
            return new Outcome(Kind.WORTH_RETRYING, null, ((CallResult.Failure) result).sentence(), Duration.ZERO);
        }
        int status = answer.status();
        if (status / 100 == 2) {
            return new Outcome(Kind.DELIVERED, status, null, Duration.ZERO);
        }
        Optional<String> word = format == WebhookFormat.SLACK ? slackErrorIn(answer) : Optional.empty();
        String error =
                "The receiver answered " + status + word.map(" (%s)"::formatted).orElse("")
                        + (status / 100 == 3 ? ", and redirects are not followed." : ".");
        return new Outcome(kindOfFailure(status, word), status, error, RetryAfter.pauseAskedIn(answer, Instant.now()));
    }

    boolean isSuccess() {
        return kind == Kind.DELIVERED;
    }

    /** Slack's whole body is one word. Any other body is not kept, since it could quote the message or the URL. */
    private static Optional<String> slackErrorIn(CallResult.Answer answer) {
        return Optional.of(answer.body().toString().strip()).filter(body -> body.matches("[a-z_]{1,60}"));
    }

    /** By Standard Webhooks, 410 is how any receiver asks for no more. */
    private static Kind kindOfFailure(int status, Optional<String> slackError) {
        if (status == 410 || slackError.filter(SLACK_RECEIVER_ERRORS::contains).isPresent()) {
            return Kind.RECEIVER_GONE;
        }
        return status == 400 && slackError.isPresent() ? Kind.MESSAGE_REFUSED : Kind.WORTH_RETRYING;
    }
}

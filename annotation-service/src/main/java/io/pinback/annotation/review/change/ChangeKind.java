package io.pinback.annotation.review.change;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.platform.json.WireName;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What can happen to a thread or an approval, with its wording in each channel. Webhooks get every kind, and the feed every
 * kind about a thread. The inbox stores a constant's name and shows it as the {@code action}, so none may be renamed.
 */
@Schema(name = "NotificationAction")
public enum ChangeKind implements WireName {
    CREATED("annotation.created", "left feedback", "New annotation", "left"),
    COMMENT("comment.added", "replied", "New reply", "replied to"),
    RESOLVED("annotation.resolved", "resolved", "Resolved", "resolved"),
    REOPENED("annotation.reopened", "reopened", "Reopened", "reopened"),
    EDITED("annotation.edited", "mentioned you", "Annotation edited", "edited"),
    COMMENT_EDITED("comment.edited", "mentioned you", "Reply edited", "edited a reply to"),
    DELETED("annotation.deleted", null, "Annotation deleted", "deleted"),
    COMMENT_DELETED("comment.deleted", null, "Reply deleted", "deleted a reply to"),
    APPROVED("approval.given", "gave an approval", "Approved", "approved"),
    APPROVAL_STALE("approval.stale", "changed what was approved", "Approval stale", "changed the approved");

    private final String eventType;
    private final @Nullable String inboxVerb;
    private final String webhookLabel;
    private final String slackVerb;

    /**
     * @param eventType its name on the topic, in webhooks and in the feed
     * @param inboxVerb follows the actor's name in the inbox; null if no person is notified of this kind
     * @param webhookLabel stands beside its checkbox in a webhook's settings
     * @param slackVerb stands between the actor's name and the link in Slack
     */
    ChangeKind(String eventType, @Nullable String inboxVerb, String webhookLabel, String slackVerb) {
        this.eventType = eventType;
        this.inboxVerb = inboxVerb;
        this.webhookLabel = webhookLabel;
        this.slackVerb = slackVerb;
    }

    public static List<String> eventTypes() {
        return Stream.of(values()).map(ChangeKind::eventType).toList();
    }

    public String eventType() {
        return eventType;
    }

    public boolean notifiesPeople() {
        return inboxVerb != null;
    }

    /** Only for a kind that {@link #notifiesPeople}. */
    public String inboxVerb() {
        return requireNonNull(inboxVerb);
    }

    public String webhookLabel() {
        return webhookLabel;
    }

    public String slackVerb() {
        return slackVerb;
    }
}

package io.pinback.annotation.notify.channel.webhook.format;

import io.pinback.annotation.notify.Notification;
import io.pinback.annotation.platform.json.Json;
import io.pinback.annotation.review.approval.ApprovalView;
import io.pinback.annotation.review.change.ChangeKind;
import io.pinback.annotation.review.thread.ActorView;
import io.pinback.annotation.review.thread.ChangedThread;
import java.util.List;

/** Stores each event as a {@link SlackItem}, and sends a burst of them as one {@link SlackMessage}. */
public final class SlackFormat implements PayloadFormat {
    @Override
    public String payload(Notification notification, String projectUrl) {
        SlackItem item = notification
                .subject()
                .match(
                        thread -> threadItem(notification, thread, projectUrl),
                        approval -> approvalItem(notification, approval));
        return Json.write(item);
    }

    @Override
    public String testPayload(ActorView actor, String projectUrl) {
        return Json.write(new SlackItem(actor.name(), "sent a test from", "Pinback", projectUrl, null, null));
    }

    @Override
    public boolean gathersBursts() {
        return true;
    }

    @Override
    public String body(String projectName, List<String> payloads) {
        List<SlackItem> items = payloads.stream()
                .map(stored -> Json.read(stored, SlackItem.class))
                .toList();
        return Json.write(SlackMessage.of(projectName, items));
    }

    /** The link's words are the annotation's text, unless that is the quote or has been deleted. */
    private static SlackItem threadItem(Notification notification, ChangedThread thread, String projectUrl) {
        return new SlackItem(
                notification.actor().name(),
                notification.kind().slackVerb(),
                notification.text().isOwnText()
                        ? "feedback"
                        : thread.annotation().comment(),
                notification.kind() == ChangeKind.DELETED
                        ? projectUrl
                        : notification.subject().url(),
                thread.place().name(),
                notification.text().body());
    }

    private static SlackItem approvalItem(Notification notification, ApprovalView approval) {
        boolean isOverride = notification.kind() == ChangeKind.APPROVED && approval.overridden();
        return new SlackItem(
                notification.actor().name(),
                notification.kind().slackVerb() + (isOverride ? ", despite blockers," : ""),
                approval.title(),
                notification.subject().url(),
                null,
                notification.text().body());
    }
}

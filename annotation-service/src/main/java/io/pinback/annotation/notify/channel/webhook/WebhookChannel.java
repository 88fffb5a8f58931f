package io.pinback.annotation.notify.channel.webhook;

import static java.util.Objects.requireNonNull;

import io.pinback.annotation.notify.Notification;
import io.pinback.annotation.notify.Subject;
import io.pinback.annotation.notify.channel.Channel;
import io.pinback.annotation.notify.channel.webhook.format.PayloadFormat;
import io.pinback.annotation.notify.webhook.DeliveryQueue;
import io.pinback.annotation.notify.webhook.WebhookFormat;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.review.thread.ChangedText;
import io.pinback.annotation.review.thread.CommentView;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** Queues a notification for each of its project's webhooks that wants it, in that webhook's format. */
@ApplicationScoped
class WebhookChannel implements Channel {
    record Receiver(long id, WebhookFormat format, boolean subscribed) {}

    private final Jdbi jdbi;
    private final DeliveryQueue queue;
    private final Links links;

    WebhookChannel(Jdbi jdbi, DeliveryQueue queue, Links links) {
        this.jdbi = jdbi;
        this.queue = queue;
        this.links = links;
    }

    @Override
    public void deliver(Notification notification) {
        List<Receiver> receivers = receiversOf(notification);
        Long annotationId = notification.subject().annotationId();
        if (!receivers.isEmpty() && annotationId != null) {
            updateEarlierEvents(annotationId, notification.text());
        }
        if (!notification.text().redaction()) {
            receivers.stream().filter(Receiver::subscribed).forEach(receiver -> enqueue(notification, receiver));
        }
    }

    /**
     * All of the project's webhooks, since one that is off may still have stored a text that must change. The lock keeps a
     * webhook's deletion from failing the change, and is taken before any lock on its events.
     */
    private List<Receiver> receiversOf(Notification notification) {
        return jdbi.withHandle(db -> db.createQuery("""
                select id, format, enabled and :type = any (events) as subscribed
                from webhook where project_id = :project order by id for key share
                """)
                .bind("type", notification.kind().eventType())
                .bind("project", notification.subject().projectId())
                .mapTo(Receiver.class)
                .list());
    }

    /** No stored event, sent or not, keeps a text that was edited or deleted. */
    private void updateEarlierEvents(long annotationId, ChangedText text) {
        CommentView entry = text.entry();
        if (text.isDeletion()) {
            queue.forget(annotationId, text.entryId());
        } else if (text.isEdit() && entry != null) {
            queue.rewordReply(entry);
        } else if (text.isEdit()) {
            queue.rewordAnnotation(annotationId, requireNonNull(text.body()));
        }
    }

    private void enqueue(Notification notification, Receiver receiver) {
        PayloadFormat format = receiver.format().payloads();
        Subject subject = notification.subject();
        var entry = new DeliveryQueue.Entry(
                receiver.id(),
                notification.kind().eventType(),
                subject.annotationId(),
                notification.text().entryId(),
                notification.actor().id(),
                format.payload(notification, links.project(subject.projectId())));
        if (format.gathersBursts()) {
            queue.addToBurst(entry);
        } else {
            queue.add(entry);
        }
    }
}

package io.pinback.annotation.notify.channel;

import io.pinback.annotation.notify.Notification;
import io.pinback.annotation.notify.Subject;
import io.pinback.annotation.notify.audience.Audiences;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.review.approval.ApprovalChange;
import io.pinback.annotation.review.approval.ApprovalView;
import io.pinback.annotation.review.thread.ThreadChange;
import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;

/** Makes a notification of each change, and hands it to every channel. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class Notifier {
    private final Audiences audiences;
    private final List<Channel> channels;
    private final Links links;

    Notifier(Audiences audiences, @All List<Channel> channels, Links links) {
        this.audiences = audiences;
        this.channels = channels;
        this.links = links;
    }

    void threadChanged(@Observes ThreadChange change) {
        var subject = new Subject.OfThread(change.thread());
        deliver(new Notification(change.kind(), subject, change.actor(), change.text(), audiences.of(change)));
    }

    void approvalChanged(@Observes ApprovalChange change) {
        ApprovalView approval = change.approval();
        var subject = new Subject.OfApproval(
                approval, links.base() + approval.subject().path());
        deliver(new Notification(change.kind(), subject, change.actor(), change.text(), audiences.of(change)));
    }

    private void deliver(Notification notification) {
        channels.forEach(channel -> channel.deliver(notification));
    }
}

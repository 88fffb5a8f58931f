package io.pinback.annotation.notify.channel.digest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.pinback.annotation.identity.account.Author;
import io.pinback.annotation.identity.account.Person;
import io.pinback.annotation.notify.Notification;
import io.pinback.annotation.notify.audience.Reason;
import io.pinback.annotation.platform.config.Links;
import io.pinback.annotation.project.Project;
import io.pinback.annotation.review.approval.ApprovalView;
import io.pinback.annotation.review.thread.ActorView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields of an event about an approval. Its {@code author} is the person who approved. */
final class ApprovalEvent {
    record Data(Author author, ActorView actor, Project.Reference project, Approval approval) {}

    record Approval(
            long id,
            long sequence,
            @Nullable Long deckId,
            @Nullable Long snapshotId,
            String title,
            String url,
            String hash,
            boolean overridden,
            @Nullable String overrideReason) {}

    record Recipient(@JsonUnwrapped Author person, Reason reason) {}

    private ApprovalEvent() {}

    static DigestEvent describe(Notification notification, ApprovalView approval, Links links) {
        Author approver = Person.<Person>findById(approval.personId()).asAuthor(links);
        var data = new Data(
                approver,
                notification.actor(),
                Project.<Project>findById(approval.projectId()).reference(links),
                new Approval(
                        approval.id(),
                        notification.subject().sequence(),
                        approval.deckId(),
                        approval.snapshotId(),
                        approval.title(),
                        notification.subject().url(),
                        approval.hash(),
                        approval.overridden(),
                        approval.overrideReason()));
        List<Recipient> audience = notification.recipients().members().stream()
                .map(told -> new Recipient(told.person().asAuthor(links), told.reason()))
                .toList();
        return new DigestEvent(approver.id(), "approval.continued", data, audience, List.of());
    }
}

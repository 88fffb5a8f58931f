package io.pinback.annotation.review.approval;

import io.pinback.annotation.identity.caller.Caller;
import io.pinback.annotation.review.change.ChangeKind;
import io.pinback.annotation.review.thread.ActorView;
import io.pinback.annotation.review.thread.ChangedText;
import java.util.Optional;

/** Fired inside the transaction in which an approval is given or goes stale. */
public record ApprovalChange(ChangeKind kind, ApprovalView approval, ActorView actor, ChangedText text) {
    /** An image that arrives by its upload link has no caller. */
    private static final ActorView AN_UPLOAD = new ActorView("agent/0", "An upload");

    static ApprovalChange given(ApprovalView approval, Caller by) {
        return new ApprovalChange(
                ChangeKind.APPROVED, approval, ActorView.of(by), ChangedText.written(null, approval.overrideReason()));
    }

    static ApprovalChange stale(ApprovalView approval, Optional<Caller> by) {
        return new ApprovalChange(
                ChangeKind.APPROVAL_STALE, approval, by.map(ActorView::of).orElse(AN_UPLOAD), ChangedText.NONE);
    }
}

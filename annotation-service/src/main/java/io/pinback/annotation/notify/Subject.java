package io.pinback.annotation.notify;

import io.pinback.annotation.review.approval.ApprovalView;
import io.pinback.annotation.review.thread.ChangedThread;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a notification is about: a thread or an approval. Exactly one of the two ids is set. */
public sealed interface Subject {
    long projectId();

    default @Nullable Long annotationId() {
        return null;
    }

    default @Nullable Long approvalId() {
        return null;
    }

    /** Orders the changes to one subject. */
    long sequence();

    String url();

    <T> T match(Function<ChangedThread, T> ifThread, Function<ApprovalView, T> ifApproval);

    record OfThread(ChangedThread thread) implements Subject {
        @Override
        public long projectId() {
            return thread.annotation().projectId();
        }

        @Override
        public Long annotationId() {
            return thread.annotation().id();
        }

        @Override
        public long sequence() {
            return thread.annotation().sequence();
        }

        @Override
        public String url() {
            return thread.annotation().url();
        }

        @Override
        public <T> T match(Function<ChangedThread, T> ifThread, Function<ApprovalView, T> ifApproval) {
            return ifThread.apply(thread);
        }
    }

    /** Its URL is the deck's or the snapshot's. */
    record OfApproval(ApprovalView approval, String url) implements Subject {
        @Override
        public long projectId() {
            return approval.projectId();
        }

        @Override
        public Long approvalId() {
            return approval.id();
        }

        @Override
        public long sequence() {
            return approval.staleAt() == null ? 1 : 2;
        }

        @Override
        public <T> T match(Function<ChangedThread, T> ifThread, Function<ApprovalView, T> ifApproval) {
            return ifApproval.apply(approval);
        }
    }
}
